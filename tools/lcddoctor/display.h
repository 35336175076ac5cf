/* SPDX-License-Identifier: GPL-2.0-only */
/* The displays that the devicetree describes, whether or not they work. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

#define MAX_DISPLAYS 16

enum kind { KIND_GPIO, KIND_BACKPACK, KIND_PANEL, KIND_COUNT };

struct kind_info {
	const char *title;
	const char *overlay;
	const char *compatible;
	const char *bus;
	const char *driver;	/* the module has the same name */
};

extern const struct kind_info kinds[KIND_COUNT];

struct display {
	enum kind kind;
	char node[PATH_MAX];
	char device[PATH_MAX];	/* in sysfs; empty if the kernel made none */
};

struct displays {
	struct display list[MAX_DISPLAYS];
	size_t count;
	bool has_mainline;	/* there is a node for mainline's hd44780 */
};

void displays_find(struct displays *displays);

/* @name is a device node or the name on the bus. Dies if there is no such display. */
const struct display *displays_pick(const struct displays *displays, const char *name);

const char *display_name(const struct display *display);
bool display_is_bound(const struct display *display);

#endif /* DISPLAY_H */
