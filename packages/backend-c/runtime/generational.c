/* The collector that WebAssembly uses, on a heap whose pages the system commits by itself. */
#include "runtime.h"

#define bt_commit(bytes) (bytes)
#define bt_probe_stack()

#include "collector.c"
