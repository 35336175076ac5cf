// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes to a character module with none of the driver's code, and slowly, so
 * that neither the driver nor the timing can be to blame if nothing shows.
 */
#include <stdio.h>
#include <unistd.h>

#include "port.h"

/* The HD44780U's datasheet asks for the time in brackets, at its slowest. */
#define POWER_ON_US	100000	/* (40 ms) */
#define LONG_US		10000	/* a step of the reset (4.1 ms), or a clear (2.2 ms) */
#define BYTE_US		500	/* (62 us) */
#define EDGE_US		10	/* on each side of an edge of E (450 ns) */

#define CLEAR		0x01
#define ENTRY_RIGHT	0x06
#define DISPLAY_OFF	0x08
#define DISPLAY_ON	0x0c
#define FUNCTION	0x20
#define FUNCTION_8_BITS	0x10
#define FUNCTION_2_LINES 0x08
#define SET_ADDRESS	0x80
#define SECOND_LINE	0x40

struct module {
	struct port *port;
	enum signal enable;
};

static bool has(const struct module *module, enum signal signal)
{
	return module->port->wiring->lines[signal].wired;
}

static void assert_signal(struct port *port, enum signal signal, bool active)
{
	port_set(port, signal, active != port->wiring->lines[signal].active_low);
}

/* On a 4-bit bus only the high half of @bits has wires. */
static void strobe(const struct module *module, bool is_data, unsigned int bits)
{
	assert_signal(module->port, SIGNAL_RS, is_data);
	for (unsigned int bit = 0; bit < 8; bit++)
		assert_signal(module->port, SIGNAL_DB0 + bit, bits >> bit & 1);
	usleep(EDGE_US);
	assert_signal(module->port, module->enable, true);
	usleep(EDGE_US);
	assert_signal(module->port, module->enable, false);
	usleep(EDGE_US);
}

static void send(const struct module *module, bool is_data, unsigned int byte)
{
	strobe(module, is_data, byte);
	if (!has(module, SIGNAL_DB0))
		strobe(module, is_data, byte << 4);
	usleep(!is_data && byte == CLEAR ? LONG_US : BYTE_US);
}

/* Works from any state, even from the middle of a byte. */
static void initialise(const struct module *module)
{
	const struct wiring *wiring = module->port->wiring;
	unsigned int function = FUNCTION;

	for (int i = 0; i < 3; i++) {
		strobe(module, false, FUNCTION | FUNCTION_8_BITS);
		usleep(LONG_US);
	}
	if (has(module, SIGNAL_DB0)) {
		function |= FUNCTION_8_BITS;
	} else {
		strobe(module, false, FUNCTION);
		usleep(BYTE_US);
	}
	if (wiring->rows > 1 || wiring->split_row)
		function |= FUNCTION_2_LINES;

	send(module, false, function);
	send(module, false, DISPLAY_OFF);
	send(module, false, CLEAR);
	send(module, false, ENTRY_RIGHT);
	send(module, false, DISPLAY_ON);
}

static void write_row(const struct module *module, unsigned int row)
{
	static const char *const texts[] = { "Hello", "Row 1", "Row 2", "Row 3" };
	unsigned int address = row % 2 ? SECOND_LINE : 0;

	if (row >= 2 && !has(module, SIGNAL_E2))
		address += module->port->wiring->columns % SECOND_LINE;
	send(module, false, SET_ADDRESS | address);
	for (const char *c = texts[row]; *c; c++)
		send(module, true, *c);
}

void say_hello(struct port *port)
{
	struct module module = { port, SIGNAL_E };

	for (enum signal signal = 0; signal < SIGNAL_COUNT; signal++)
		assert_signal(port, signal, signal == SIGNAL_BACKLIGHT);
	usleep(POWER_ON_US);

	initialise(&module);
	for (unsigned int row = 0; row < port->wiring->rows && row < 4; row++) {
		if (row == 2 && has(&module, SIGNAL_E2)) {
			module.enable = SIGNAL_E2;
			initialise(&module);
		}
		write_row(&module, row);
	}

	puts("Sent \"Hello\". If you can read it, the wiring is good and any fault is in\n"
	     "the software. If not, turn the contrast pot, then run: lcddoctor pins");
	/* A released line may float, and a floating E writes noise. */
	if (isatty(STDIN_FILENO) && isatty(STDOUT_FILENO)) {
		puts("Press Enter to release the lines.");
		getchar();
	}
}
