// SPDX-License-Identifier: GPL-2.0-only
/* Reads a panel's description, and refuses one that is impossible or unsafe. */

#include <kunit/visibility.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "config.h"

/* ST7586S datasheet, p. 38: Vop is 3.6 V and 40 mV for each step of its code. */
#define VOP_BASE_UV		3600000
#define VOP_STEP_UV		40000
#define VOP_MAX_UV		18000000
/* p. 12: VG, which is 2 Vop / N at a bias of 1/N, must be 1.8 V or more. */
#define VOP_PER_BIAS_MIN_UV	900000
/* p. 52: the absolute maximum of VDDA, which the booster multiplies. */
#define VDDA_MAX_UV		3600000
/* p. 56 */
#define CHIP_MAX_HZ		10000000

/* The console needs room for one character of its default font. */
#define MIN_DOTS		16

const char *const st7586s_dither_names[ST7586S_NUM_DITHERS] = {
	[ST7586S_DITHER_AUTO] = "auto",
	[ST7586S_DITHER_ORDERED] = "ordered",
	[ST7586S_DITHER_NONE] = "none",
};

/* A known module fixes all that st7586s_read_geometry() and _drive() read. */
static const char *const st7586s_glass_properties[] = {
	"sitronix,width", "sitronix,height", "sitronix,row-offset", "sitronix,duty",
	"sitronix,bias", "sitronix,booster", "sitronix,vop-microvolt",
	"sitronix,vop-min-microvolt", "sitronix,vop-max-microvolt",
};

static int st7586s_required(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s is missing\n", name);
	if (device_property_count_u32(dev, name) != 1 || device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be one number\n", name);
	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s is %u, but must be from %u to %u\n",
				     name, *value, min, max);

	return 0;
}

/* Leaves the default in @value if the property is absent. */
static int st7586s_optional(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	return st7586s_required(dev, name, min, max, value);
}

static int st7586s_read_geometry(struct device *dev, struct st7586s_glass *glass)
{
	int ret;

	ret = st7586s_required(dev, "sitronix,width", MIN_DOTS,
			       ST7586S_RAM_COLUMNS * ST7586S_COLUMN_DOTS, &glass->width);
	if (ret)
		return ret;

	ret = st7586s_required(dev, "sitronix,height", MIN_DOTS, ST7586S_RAM_ROWS, &glass->height);
	if (ret)
		return ret;

	ret = st7586s_optional(dev, "sitronix,row-offset", 0, ST7586S_RAM_ROWS - glass->height,
			       &glass->row_offset);
	if (ret)
		return ret;

	glass->duty = glass->row_offset + glass->height;

	return st7586s_optional(dev, "sitronix,duty", glass->duty, ST7586S_RAM_ROWS, &glass->duty);
}

static u32 st7586s_vop_code(u32 microvolt)
{
	return (microvolt - VOP_BASE_UV) / VOP_STEP_UV;
}

static int st7586s_read_drive(struct device *dev, struct st7586s_glass *glass)
{
	u32 nominal, lowest, highest;
	int ret;

	ret = st7586s_required(dev, "sitronix,bias", 9, 14, &glass->bias);
	if (ret)
		return ret;

	lowest = roundup(glass->bias * VOP_PER_BIAS_MIN_UV, VOP_STEP_UV);
	ret = st7586s_required(dev, "sitronix,vop-microvolt", lowest, VOP_MAX_UV, &nominal);
	if (ret)
		return ret;

	nominal = rounddown(nominal, VOP_STEP_UV);
	ret = st7586s_optional(dev, "sitronix,vop-min-microvolt", lowest, nominal, &lowest);
	if (ret)
		return ret;

	highest = nominal;
	ret = st7586s_optional(dev, "sitronix,vop-max-microvolt", nominal, VOP_MAX_UV, &highest);
	if (ret)
		return ret;

	glass->vop = st7586s_vop_code(nominal);
	glass->vop_min = st7586s_vop_code(roundup(lowest, VOP_STEP_UV));
	glass->vop_max = st7586s_vop_code(highest);

	return st7586s_required(dev, "sitronix,booster", DIV_ROUND_UP(nominal, VDDA_MAX_UV), 8,
				&glass->booster);
}

static int st7586s_read_glass(struct device *dev, const struct st7586s_glass *module,
			      struct st7586s_glass *glass)
{
	if (!module) {
		*glass = (struct st7586s_glass){ .max_hz = CHIP_MAX_HZ };
		return st7586s_read_geometry(dev, glass) ?: st7586s_read_drive(dev, glass);
	}

	for (unsigned int i = 0; i < ARRAY_SIZE(st7586s_glass_properties); i++)
		if (device_property_present(dev, st7586s_glass_properties[i]))
			return dev_err_probe(dev, -EINVAL,
					     "%s describes other glass than this module's\n",
					     st7586s_glass_properties[i]);
	*glass = *module;

	return 0;
}

static int st7586s_read_placement(struct device *dev, struct st7586s_glass *glass)
{
	u32 spare = ST7586S_RAM_COLUMNS - DIV_ROUND_UP(glass->width, ST7586S_COLUMN_DOTS);

	return st7586s_optional(dev, "sitronix,column-offset", 0, spare, &glass->column_offset) ?:
	       st7586s_optional(dev, "width-mm", 0, U16_MAX, &glass->width_mm) ?:
	       st7586s_optional(dev, "height-mm", 0, U16_MAX, &glass->height_mm);
}

static int st7586s_read_orientation(struct device *dev, struct st7586s_orientation *orientation)
{
	int ret;

	*orientation = (struct st7586s_orientation){
		.mirror_x = device_property_read_bool(dev, "sitronix,mirror-x"),
		.mirror_y = device_property_read_bool(dev, "sitronix,mirror-y"),
		.reverse_dots = device_property_read_bool(dev, "sitronix,reverse-pixel-order"),
	};

	ret = st7586s_optional(dev, "rotation", 0, U32_MAX, &orientation->rotation);
	if (ret)
		return ret;
	if (orientation->rotation % 90 || orientation->rotation > 270)
		return dev_err_probe(dev, -EINVAL,
				     "rotation is %u, but must be 0, 90, 180 or 270\n",
				     orientation->rotation);

	return 0;
}

static int st7586s_read_tones(struct device *dev, struct st7586s_settings *settings)
{
	int ret;

	if (device_property_present(dev, "sitronix,dither")) {
		ret = device_property_match_property_string(dev, "sitronix,dither",
							    st7586s_dither_names,
							    ST7586S_NUM_DITHERS);
		if (ret < 0)
			return dev_err_probe(dev, -EINVAL,
					     "sitronix,dither must be auto, ordered or none\n");
		settings->dither = ret;
	}

	ret = st7586s_optional(dev, "sitronix,gray-levels", 0, U32_MAX, &settings->gray_levels);
	if (ret)
		return ret;
	if (!st7586s_valid_gray_levels(settings->gray_levels))
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,gray-levels is %u, but must be 2 or 4\n",
				     settings->gray_levels);

	return 0;
}

static int st7586s_read_settings(struct device *dev, const struct st7586s_glass *glass,
				 struct st7586s_settings *settings)
{
	*settings = (struct st7586s_settings){
		.contrast = glass->vop - glass->vop_min,
		.invert = device_property_read_bool(dev, "sitronix,invert"),
		.dither = ST7586S_DITHER_AUTO,
		.gray_levels = 2,
	};

	return st7586s_optional(dev, "sitronix,contrast", 0, st7586s_max_contrast(glass),
				&settings->contrast) ?:
	       st7586s_optional(dev, "sitronix,refresh-ms", 0, ST7586S_MAX_REFRESH_MS,
				&settings->refresh_ms) ?:
	       st7586s_read_tones(dev, settings);
}

/**
 * st7586s_read_properties() - read everything but the GPIOs and supplies
 * @dev: the panel's device
 * @module: the glass that its compatible implies, or NULL
 * @config: the result
 *
 * Return: 0, or -EINVAL after one message that names the property at fault.
 */
int st7586s_read_properties(struct device *dev, const struct st7586s_glass *module,
			    struct st7586s_config *config)
{
	return st7586s_read_glass(dev, module, &config->glass) ?:
	       st7586s_read_placement(dev, &config->glass) ?:
	       st7586s_read_orientation(dev, &config->orientation) ?:
	       st7586s_read_settings(dev, &config->glass, &config->settings);
}
EXPORT_SYMBOL_IF_KUNIT(st7586s_read_properties);
