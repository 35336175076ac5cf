// SPDX-License-Identifier: GPL-2.0-only
/*
 * Error diffusion works on the sRGB values, as the driver's dither does, so a
 * picture is equally bright by either. Diffusing light would be exact on glass
 * with a true black; at this glass's contrast of 5.5:1 it clogs the shadows.
 */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "cli.h"
#include "dither.h"

/* Errors are kept in sixteenths, the unit of Floyd and Steinberg's weights. */
#define UNIT	16

static uint8_t nearest_level(int gray, int levels)
{
	int step = WHITE / (levels - 1);

	return (MIN(MAX(gray, BLACK), WHITE) + step / 2) / step * step;
}

/* @here and @below have a spare element at each end. */
static void diffuse_row(uint8_t *row, int width, int direction, int levels, int *here, int *below)
{
	for (int x = direction > 0 ? 0 : width - 1; x >= 0 && x < width; x += direction) {
		int wanted = row[x] * UNIT + here[x];
		int error;

		/* Solid ink and clear glass stay free of specks from a gray next to them. */
		if (row[x] != BLACK && row[x] != WHITE)
			row[x] = nearest_level(wanted / UNIT, levels);
		error = wanted - row[x] * UNIT;

		here[x + direction] += error * 7 / UNIT;
		below[x - direction] += error * 3 / UNIT;
		below[x] += error * 5 / UNIT;
		below[x + direction] += error / UNIT;
	}
}

static void diffuse(struct picture *picture, int levels)
{
	size_t length = picture->width + 2;
	int *errors = xcalloc(2 * length, sizeof(*errors));

	/* Changing direction on each row keeps the dots from forming diagonal trails. */
	for (int y = 0; y < picture->height; y++) {
		int *here = errors + y % 2 * length;
		int *below = errors + (y + 1) % 2 * length;

		memset(below, 0, length * sizeof(*below));
		diffuse_row(picture_at(picture, 0, y), picture->width, y % 2 ? -1 : 1, levels,
			    here + 1, below + 1);
	}
	free(errors);
}

void dither(struct picture *picture, enum dither method, int levels)
{
	if (method == DITHER_DIFFUSION)
		diffuse(picture, levels);
	else if (method == DITHER_NONE)
		for (int i = 0; i < picture->width * picture->height; i++)
			picture->pixels[i] = nearest_level(picture->pixels[i], levels);
}
