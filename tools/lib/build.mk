# SPDX-License-Identifier: GPL-2.0-only

FONT_DIR := kernel/st7066u/font

GENERATED += build/gen/font-data.h build/gen/font-psf.inc
TOOL_CPPFLAGS += -isystem tools/lib/include -iquote kernel/st7066u

# The tools count cells and spell characters with the driver's own code.
lib_SRCS += $(wildcard kernel/st7066u/charset*.c)

HOSTCC ?= cc

build/gen/mkfont: $(FONT_DIR)/mkfont.c
	@mkdir -p $(@D)
	$(Q)$(HOSTCC) -std=gnu11 -O2 -Wall -Wextra -o $@ $<

build/gen/font-data.h: $(FONT_DIR)/font.txt build/gen/mkfont
	$(Q)build/gen/mkfont header $< > $@

build/share/monolcd-6x8.psf: $(FONT_DIR)/font.txt build/gen/mkfont
	@mkdir -p $(@D)
	$(Q)build/gen/mkfont psf $< > $@

build/gen/font-psf.inc: build/share/monolcd-6x8.psf
	$(Q)od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g' > $@

build/font-sheet.png: $(FONT_DIR)/font.txt build/gen/mkfont
	$(Q)build/gen/mkfont sheet $< | ffmpeg -v error -y -f pgm_pipe -i - $@
