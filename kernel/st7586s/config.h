/* SPDX-License-Identifier: GPL-2.0-only */
/* What the devicetree and sysfs say about a panel. */
#ifndef ST7586S_CONFIG_H
#define ST7586S_CONFIG_H

#include <linux/types.h>

struct device;

/* The display RAM. A column is one byte, and holds three dots. */
#define ST7586S_RAM_COLUMNS	128
#define ST7586S_RAM_ROWS	160
#define ST7586S_COLUMN_DOTS	3

#define ST7586S_MAX_REFRESH_MS	3600000

/**
 * struct st7586s_glass - a piece of glass, and how to drive it
 * @width: dots along the SEG outputs
 * @height: dots along the COM outputs
 * @width_mm: width of the active area, or 0
 * @height_mm: height of the active area, or 0
 * @column_offset: first RAM column on the glass
 * @row_offset: first RAM row on the glass
 * @duty: lines in the chip's scan
 * @bias: N of a 1/N bias
 * @booster: factor of the charge pump
 * @vop: code of the nominal drive voltage
 * @vop_min: code of the lowest drive voltage, which is contrast 0
 * @vop_max: code of the highest drive voltage that the glass may get
 * @max_hz: fastest SPI clock
 * @vendor: the rest of a known module's set-up, or NULL
 */
struct st7586s_glass {
	u32 width;
	u32 height;
	u32 width_mm;
	u32 height_mm;
	u32 column_offset;
	u32 row_offset;
	u32 duty;
	u32 bias;
	u32 booster;
	u32 vop;
	u32 vop_min;
	u32 vop_max;
	u32 max_hz;
	const struct st7586s_vendor *vendor;
};

/**
 * struct st7586s_orientation - how the picture lies on the glass
 * @rotation: degrees counter-clockwise
 * @mirror_x: the glass's left and right are swapped
 * @mirror_y: the glass's top and bottom are swapped
 * @reverse_dots: the leftmost dot of a column is in the low bits
 */
struct st7586s_orientation {
	u32 rotation;
	bool mirror_x;
	bool mirror_y;
	bool reverse_dots;
};

enum st7586s_dither {
	ST7586S_DITHER_AUTO,
	ST7586S_DITHER_ORDERED,
	ST7586S_DITHER_NONE,
	ST7586S_NUM_DITHERS
};

extern const char *const st7586s_dither_names[ST7586S_NUM_DITHERS];

/* The attributes in sysfs, under the same names. */
struct st7586s_settings {
	u32 contrast;
	u32 invert;
	u32 dither;
	u32 gray_levels;
	u32 refresh_ms;
};

struct st7586s_config {
	struct st7586s_glass glass;
	struct st7586s_orientation orientation;
	struct st7586s_settings settings;
};

extern const struct st7586s_glass st7586s_pe24064wrf;

static inline u32 st7586s_max_contrast(const struct st7586s_glass *glass)
{
	return glass->vop_max - glass->vop_min;
}

static inline bool st7586s_valid_gray_levels(u32 levels)
{
	return levels == 2 || levels == 4;
}

static inline bool st7586s_is_upright(const struct st7586s_orientation *orientation)
{
	return orientation->rotation % 180 == 0;
}

int st7586s_read_properties(struct device *dev, const struct st7586s_glass *module,
			    struct st7586s_config *config);

#endif
