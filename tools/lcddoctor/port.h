/* SPDX-License-Identifier: GPL-2.0-only */
/* Drives a display's lines directly, on GPIOs or through a backpack. */
#ifndef PORT_H
#define PORT_H

#include <stdbool.h>
#include <stdint.h>

#include "wiring.h"

struct port {
	const struct wiring *wiring;
	struct gpio_output *outputs[SIGNAL_COUNT];
	int expander;
	uint8_t expander_levels;
};

/*
 * Claims every line, and leaves it low. If something else holds any of them,
 * it dies before one has moved.
 */
void port_open(struct port *port, const struct wiring *wiring);
/* Sets an electrical level. A signal that is not wired is left out. */
void port_set(struct port *port, enum signal signal, bool level);
void port_close(struct port *port);

/* hello.c and pins.c. An @interval of 0 waits for Enter. */
void say_hello(struct port *port);
void step_through_pins(struct port *port, double interval);

#endif /* PORT_H */
