/** The parts of the C library's headers that programs may use. The system's own are full of compiler extensions. */
import { builtinPrefix } from "../../clight/builtins.ts";

const lines = (each: readonly string[]): string => `${each.join("\n")}\n`;

const stdint = lines([
  ...Object.entries({ 8: "char", 16: "short", 32: "int", 64: "long long", ptr: "long", max: "long long" }).map(
    ([width, type]) => `typedef signed ${type} int${width}_t; typedef unsigned ${type} uint${width}_t;`,
  ),
  ...Object.entries({ 8: ["", ""], 16: ["", ""], 32: ["", "U"], 64: ["LL", "ULL"] }).flatMap(
    ([width, [signed, unsigned]]) => [
      `#define INT${width}_MAX ${2n ** (BigInt(width) - 1n) - 1n}${signed}`,
      `#define INT${width}_MIN (-INT${width}_MAX - 1)`,
      `#define UINT${width}_MAX ${2n ** BigInt(width) - 1n}${unsigned}`,
      `#define INT${width}_C(n) n ${signed && `## ${signed}`}`,
      `#define UINT${width}_C(n) n ${unsigned && `## ${unsigned}`}`,
    ],
  ),
  "#define SIZE_MAX (~0UL)",
  "#define UINTPTR_MAX (~0UL)",
]);

const inttypes = lines([
  "#include <stdint.h>",
  ...[..."duxX"].flatMap((letter) => [`#define PRI${letter}32 "${letter}"`, `#define PRI${letter}64 "ll${letter}"`]),
]);

const math = lines([
  ..."sqrt cbrt fabs floor ceil round trunc sin cos tan asin acos atan sinh cosh tanh exp exp2 log log2 log10"
    .split(" ")
    .map((name) => `double ${name}(double); float ${name}f(float);`),
  ..."pow fmod atan2 hypot fmin fmax copysign nextafter"
    .split(" ")
    .map((name) => `double ${name}(double, double); float ${name}f(float, float);`),
  "double ldexp(double, int); double frexp(double, int *);",
  `#define sqrt(x) ${builtinPrefix}sqrt(x)`,
  `#define fabs(x) ${builtinPrefix}fabs(x)`,
  "#define INFINITY (1.0f / 0.0f)",
  "#define HUGE_VAL (1.0 / 0.0)",
  "#define NAN (0.0f / 0.0f)",
  "#define M_PI 3.14159265358979323846",
]);

export const standardHeaders: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "stdint.h": stdint,
    "inttypes.h": inttypes,
    "math.h": math,
    "stddef.h": `
      typedef unsigned long size_t;
      typedef long ptrdiff_t;
      #define NULL ((void *)0)
      #define offsetof(type, field) __builtin_offsetof(type, field)`,
    "stdbool.h": `
      #define bool _Bool
      #define true 1
      #define false 0`,
    "limits.h": `
      #define CHAR_BIT 8
      #define SCHAR_MIN (-128)
      #define SCHAR_MAX 127
      #define CHAR_MIN SCHAR_MIN
      #define CHAR_MAX SCHAR_MAX
      #define UCHAR_MAX 255
      #define SHRT_MIN (-32768)
      #define SHRT_MAX 32767
      #define USHRT_MAX 65535
      #define INT_MAX 2147483647
      #define INT_MIN (-INT_MAX - 1)
      #define UINT_MAX 4294967295U
      #define ULONG_MAX (~0UL)
      #define LONG_MAX ((long)(ULONG_MAX >> 1))
      #define LONG_MIN (-LONG_MAX - 1)
      #define LLONG_MAX 9223372036854775807LL
      #define LLONG_MIN (-LLONG_MAX - 1)
      #define ULLONG_MAX (~0ULL)`,
    "assert.h": `
      void abort(void);
      #ifdef NDEBUG
      #define assert(test) ((void)0)
      #else
      #define assert(test) ((test) ? (void)0 : abort())
      #endif`,
    "ctype.h": `
      int isalnum(int), isalpha(int), isdigit(int), islower(int), isprint(int), ispunct(int), isspace(int);
      int isupper(int), isxdigit(int), tolower(int), toupper(int);`,
    "string.h": `
      #include <stddef.h>
      void *memcpy(void *, const void *, size_t), *memmove(void *, const void *, size_t);
      void *memset(void *, int, size_t), *memchr(const void *, int, size_t);
      int memcmp(const void *, const void *, size_t);
      size_t strlen(const char *);
      int strcmp(const char *, const char *), strncmp(const char *, const char *, size_t);
      char *strcpy(char *, const char *), *strncpy(char *, const char *, size_t), *strcat(char *, const char *);
      char *strchr(const char *, int), *strrchr(const char *, int), *strstr(const char *, const char *);
      char *strtok(char *, const char *), *strncat(char *, const char *, size_t), *strerror(int);
      size_t strspn(const char *, const char *), strcspn(const char *, const char *);`,
    "stdlib.h": `
      #include <stddef.h>
      #define EXIT_SUCCESS 0
      #define EXIT_FAILURE 1
      #define RAND_MAX 2147483647
      void *malloc(size_t), *calloc(size_t, size_t), *realloc(void *, size_t), free(void *);
      void exit(int), abort(void), srand(unsigned);
      void qsort(void *, size_t, size_t, int (*)(const void *, const void *));
      void *bsearch(const void *, const void *, size_t, size_t, int (*)(const void *, const void *));
      int abs(int), atoi(const char *), rand(void);
      long labs(long), atol(const char *), strtol(const char *, char **, int);
      long long llabs(long long), strtoll(const char *, char **, int);
      unsigned long strtoul(const char *, char **, int);
      unsigned long long strtoull(const char *, char **, int);
      double atof(const char *), strtod(const char *, char **);
      char *getenv(const char *);
      int atexit(void (*)(void));`,
    "stdio.h": `
      #include <stddef.h>
      #define EOF (-1)
      typedef struct _IO_FILE FILE;
      extern FILE *stdin, *stdout, *stderr;
      int printf(const char *, ...), fprintf(FILE *, const char *, ...), sprintf(char *, const char *, ...);
      int snprintf(char *, size_t, const char *, ...), scanf(const char *, ...), sscanf(const char *, const char *, ...);
      int putchar(int), puts(const char *), fputc(int, FILE *), putc(int, FILE *), fputs(const char *, FILE *);
      int getchar(void), fgetc(FILE *), getc(FILE *), fflush(FILE *), fclose(FILE *);
      int ungetc(int, FILE *), feof(FILE *), ferror(FILE *), fscanf(FILE *, const char *, ...);
      void perror(const char *);
      char *fgets(char *, int, FILE *);
      FILE *fopen(const char *, const char *);
      size_t fread(void *, size_t, size_t, FILE *), fwrite(const void *, size_t, size_t, FILE *);`,
    "setjmp.h": `
      typedef long long jmp_buf[96];
      int _setjmp(jmp_buf);
      void longjmp(jmp_buf, int);
      #define setjmp(buffer) _setjmp(buffer)`,
    "time.h": `
      #define CLOCKS_PER_SEC 1000000L
      typedef long clock_t, time_t;
      clock_t clock(void);
      time_t time(time_t *);`,
  }),
);

/** Read before every file. */
export const prelude = `
  #define __BANTAM__ 1
  #define __STDC__ 1
  #define __STDC_VERSION__ 199901L
  #define __extension__
  #define __inline inline
  #define __inline__ inline
  #define __restrict restrict
  #define __restrict__ restrict
  #define __signed__ signed
  #define __PRETTY_FUNCTION__ __func__
  void __builtin_trap(void);
  unsigned long __builtin_wasm_memory_size(int), __builtin_wasm_memory_grow(int, unsigned long);
`;
