# SPDX-License-Identifier: GPL-2.0-only

include $(src)/../compat/Makefile.include
include $(src)/../st7066u/font/Makefile.include

obj-$(CONFIG_MONOLCD_SIM) += monolcd-sim.o

# The models, which know nothing of the board
monolcd-sim-y := record.o
monolcd-sim-y += lcd-execute.o lcd-glass.o lcd-pins.o lcd-power.o lcd-rom.o lcd-text.o
monolcd-sim-y += panel-commands.o panel-pins.o panel-ram.o

# The board's controllers and files
monolcd-sim-y += args.o board.o control.o fault.o overlay.o
monolcd-sim-y += gpio.o i2c.o pwm.o regulator.o spi.o

# What joins the two
monolcd-sim-y += chip.o chip-files.o lcd-chip.o lcd-files.o lcd-upsets.o panel-chip.o

$(obj)/lcd-text.o: $(obj)/font-data.h

obj-$(CONFIG_MONOLCD_SIM_KUNIT_TEST) += monolcd-sim-test.o
monolcd-sim-test-y := tests/lcd-host.o tests/lcd-rules_test.o tests/lcd-glass_test.o
monolcd-sim-test-y += tests/panel-host.o tests/panel-rules_test.o tests/panel-glass_test.o
