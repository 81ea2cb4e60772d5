/* How values are laid out. src/abi.ts states the same for JavaScript. */
#ifndef BANTAM_VALUES_H
#define BANTAM_VALUES_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* An odd word 2n + 1 is the integer n. An even word is the address of a block's header. */
typedef int64_t value;

#define BT_IS_SMALL(v) (((v) & 1) != 0)
#define BT_SMALL(n) ((value)((uint64_t)(n) << 1 | 1))
#define BT_UNTAG(v) ((v) >> 1)

/* Words may be wider than addresses; nothing else converts between the two. */
#define BT_BLOCK(v) ((value *)(uintptr_t)(v))
#define BT_VALUE(block) ((value)(uintptr_t)(block))

/* The collector scans the contents of the kinds up to BT_FRAME. No kind is 0, which marks a forwarding address. */
enum { BT_DATA = 1, BT_CLOSURE = 2, BT_FRAME = 3, BT_BIG_INTEGER = 4, BT_REFERENCE = 5 };

/* A header is tag << 32 | size in bytes | kind. Sizes count the header. */
#define BT_HEADER(kind, tag, words) ((value)((uint64_t)(tag) << 32 | (uint64_t)(words) << 3 | (kind)))
#define BT_KIND(header) ((uint32_t)(header) & 7)
#define BT_TAG(header) ((uint32_t)((uint64_t)(header) >> 32))
#define BT_WORDS(header) ((uint32_t)(header) >> 3)
#define BT_BYTES(header) ((uint32_t)(header) & ~(uint32_t)7)
#define BT_MAX_WORDS 0x1fffffff

enum { BT_DONE = 0, BT_FOREIGN = 1 };
enum { BT_OUT_OF_MEMORY = 1, BT_ABSURD = 2 };

/* The words that compiled code may allocate after it has found the heap pointer within its limit. */
#define BT_SLACK_WORDS 128

#endif
