/* Encodes its argument with the proved functions of rle.g, lists the runs, and decodes them again. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "rle.h"

static rle_thread_info *t;

static void check(rle_status status) {
  if (status == RLE_OK) return;
  fprintf(stderr, "%s\n", rle_error_message(t));
  exit(EXIT_FAILURE);
}

static void print_runs(rle_value runs) {
  for (;;) {
    rle_value head_and_tail[2];
    uint64_t symbol, count;
    unsigned tag;
    check(rle_elim_list(t, runs, &tag, head_and_tail));
    if (tag == rle_tag_list_nil) return;
    check(rle_get_uint64(t, rle_field_run_symbol(t, head_and_tail[0]), &symbol));
    check(rle_get_uint64(t, rle_field_run_count(t, head_and_tail[0]), &count));
    printf("%" PRIu64 " x %c\n", count, (int)symbol);
    runs = head_and_tail[1];
  }
}

int main(int argc, char **argv) {
  const char *text = argc > 1 ? argv[1] : "";
  rle_value runs, decoded;
  check(rle_create(NULL, &t));

  check(rle_encode(t, rle_make_string(t, text, strlen(text)), &runs));
  print_runs(runs);
  check(rle_decode(t, runs, &decoded));
  check(rle_get_string(t, decoded, &text, NULL));
  printf("decoded: %s\n", text);

  /* A mistake is an error code, and the instance carries on. */
  if (rle_decode(t, decoded, &decoded) == RLE_BAD_ARGUMENT) printf("refused: %s\n", rle_error_message(t));

  rle_destroy(t);
  return EXIT_SUCCESS;
}
