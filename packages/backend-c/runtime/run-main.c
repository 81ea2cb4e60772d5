/* The program that `bantam run` builds. It writes an exported copy of the result, for Bantam to print by its type. */
#include <stdlib.h>

#include "prog.h"

int main(int count, char **arguments) {
  prog_thread_info *t = NULL;
  prog_value result = 0;
  int64_t *copy = NULL;
  size_t words = 0;
  size_t written = 0;
  int closed = EOF;
  prog_status status = prog_create(NULL, &t);
  if (status == PROG_OK) status = prog_result(t, &result);
  if (status == PROG_OK) status = prog_export(t, result, &copy, &words);
  if (status == PROG_OK) {
    FILE *file = fopen(arguments[count - 1], "wb");
    if (file != NULL) written = fwrite(copy, sizeof *copy, words, file);
    if (file != NULL) closed = fclose(file);
    if (written != words || closed != 0) fputs("cannot write the result", stderr);
  } else {
    const char *message = prog_error_message(t);
    fputs(t == NULL ? "cannot allocate the heap" : message, stderr);
  }
  free(copy);
  prog_destroy(t);
  return closed == 0 && written == words ? EXIT_SUCCESS : EXIT_FAILURE;
}
