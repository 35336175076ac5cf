// SPDX-License-Identifier: GPL-2.0-only
/* The attributes of Documentation/ABI/testing/sysfs-driver-st7586s. */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "st7586s.h"

static struct st7586s_panel *st7586s_panel_of(struct device *dev)
{
	struct st7586s *st = dev_get_drvdata(dev);

	return &st->panel;
}

static struct st7586s_settings *st7586s_settings_of(struct device *dev)
{
	return &st7586s_panel_of(dev)->config.settings;
}

static ssize_t st7586s_show_number(char *buf, const u32 *setting)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(*setting));
}

static ssize_t st7586s_store_number(struct device *dev, const char *buf, size_t count,
				    u32 *setting, u32 max)
{
	u32 value;

	if (kstrtou32(buf, 10, &value) || value > max)
		return -EINVAL;
	st7586s_panel_set(st7586s_panel_of(dev), setting, value);

	return count;
}

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return st7586s_show_number(buf, &st7586s_settings_of(dev)->contrast);
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	return st7586s_store_number(dev, buf, count, &st7586s_settings_of(dev)->contrast,
				    st7586s_max_contrast(&st7586s_panel_of(dev)->config.glass));
}
static DEVICE_ATTR_RW(contrast);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", st7586s_max_contrast(&st7586s_panel_of(dev)->config.glass));
}
static DEVICE_ATTR_RO(max_contrast);

static ssize_t invert_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return st7586s_show_number(buf, &st7586s_settings_of(dev)->invert);
}

static ssize_t invert_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	return st7586s_store_number(dev, buf, count, &st7586s_settings_of(dev)->invert, 1);
}
static DEVICE_ATTR_RW(invert);

static ssize_t dither_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	u32 dither = READ_ONCE(st7586s_settings_of(dev)->dither);

	return sysfs_emit(buf, "%s\n", st7586s_dither_names[dither]);
}

static ssize_t dither_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	int dither = sysfs_match_string(st7586s_dither_names, buf);

	if (dither < 0)
		return dither;
	st7586s_panel_set(st7586s_panel_of(dev), &st7586s_settings_of(dev)->dither, dither);

	return count;
}
static DEVICE_ATTR_RW(dither);

static ssize_t gray_levels_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return st7586s_show_number(buf, &st7586s_settings_of(dev)->gray_levels);
}

static ssize_t gray_levels_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	u32 levels;

	if (kstrtou32(buf, 10, &levels) || !st7586s_valid_gray_levels(levels))
		return -EINVAL;
	st7586s_panel_set(st7586s_panel_of(dev), &st7586s_settings_of(dev)->gray_levels, levels);

	return count;
}
static DEVICE_ATTR_RW(gray_levels);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return st7586s_show_number(buf, &st7586s_settings_of(dev)->refresh_ms);
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	return st7586s_store_number(dev, buf, count, &st7586s_settings_of(dev)->refresh_ms,
				    ST7586S_MAX_REFRESH_MS);
}
static DEVICE_ATTR_RW(refresh_ms);

static struct attribute *st7586s_attrs[] = {
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	&dev_attr_invert.attr,
	&dev_attr_dither.attr,
	&dev_attr_gray_levels.attr,
	&dev_attr_refresh_ms.attr,
	NULL
};

static const struct attribute_group st7586s_group = {
	.attrs = st7586s_attrs,
};

const struct attribute_group *st7586s_groups[] = {
	&st7586s_group,
	NULL
};
