# SPDX-License-Identifier: GPL-2.0-only
# The virtual board, and all that runs on it.

TESTING := tools/testing
export T V KERNEL KERNEL_SRC CONFIG PI_DTBS

# Programs that only the tests use. progs/NAME.mk may set NAME_PKGS.
PROGS := $(basename $(notdir $(wildcard $(TESTING)/progs/*.c)))
-include $(wildcard $(TESTING)/progs/*.mk)
$(foreach p,$(PROGS),$(eval $p_SRCS ?= $(TESTING)/progs/$p.c) \
	$(eval $p_PKGS ?= libdrm) $(eval $p_LIBS ?= -lm -pthread))
glass_SRCS := $(wildcard $(TESTING)/glass/*.c)
glass_PKGS := libpng
glass_LIBS := -lm
dtconfig_SRCS := $(wildcard $(TESTING)/dtconfig/*.c)
dtconfig_LIBS := -lfdt
PROGS += glass dtconfig
$(foreach p,$(PROGS),$(eval $(call program,$p,bin,testing)))

$(BUILD)/uml/board.dtb: $(TESTING)/uml/board.dts
	$(call quiet,DTC)
	$(Q)$(DTC) -@ -q -I dts -O dtb -o $@ $<

.PHONY: board tools-ubsan tools-asan tidy-commands
board: overlays $(BUILD)/uml/board.dtb $(PROGS:%=$(BUILD)/testing/%)
tools-ubsan tools-asan: tools-%: $(addprefix $(BUILD)/%/,$(TOOLS))

# For clang-tidy: a line for each source file, with its flags.
tidy-commands:
	@:$(foreach n,lib $(TOOLS) $(PROGS),$(foreach f,$(filter tools/%,$($n_SRCS)), \
		$(info $f -- $(call cppflags,$n))))

.PHONY: demo shell run test test-all bench coverage mutate
demo shell coverage mutate:
	@$(TESTING)/$@.sh

test test-all bench:
	@$(TESTING)/suite.sh $@

# The command reaches the guest as typed, whatever dollar signs it has.
unexport CMD
run: export BOARD_COMMAND = $(value CMD)
run:
	@$(TESTING)/shell.sh --command "$$BOARD_COMMAND"
