# In your own project: BANTAM = npx bantam
BANTAM ?= node ../../packages/cli/bin/bantam.js
CFLAGS ?= -std=c99 -O2 -Wall -Wextra -pedantic
OUT ?= dist

run: $(OUT)/rle
	$(OUT)/rle aaabccdddd

$(OUT)/rle: main.c $(OUT)/rle.h
	$(CC) $(CFLAGS) -I$(OUT) main.c $(OUT)/*.c -o $@ -lm

$(OUT)/rle.h: rle.g
	$(BANTAM) build rle.g --target c -o $(OUT)

clean:
	rm -f $(OUT)/rle $(OUT)/rle*.[ch]

.PHONY: run clean
