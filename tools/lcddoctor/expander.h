/* SPDX-License-Identifier: GPL-2.0-only */
/* A backpack's PCF8574, through /dev/i2c-N. */
#ifndef EXPANDER_H
#define EXPANDER_H

#include <stdbool.h>
#include <stdint.h>

/* Each returns -1 and sets errno on failure. EBUSY: a driver holds the address. */
int expander_open(const char *adapter, unsigned int address, bool even_if_held);
/* Returns the pins' levels. Reading changes no output. */
int expander_read(int fd);
int expander_write(int fd, uint8_t levels);

#endif /* EXPANDER_H */
