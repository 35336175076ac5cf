// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/device.h>
#include <kunit/test.h>
#include <linux/property.h>

#include "../config.h"

static const struct property_entry ev3[] = {
	PROPERTY_ENTRY_U32("sitronix,width", 178),
	PROPERTY_ENTRY_U32("sitronix,height", 128),
	PROPERTY_ENTRY_U32("sitronix,bias", 12),
	PROPERTY_ENTRY_U32("sitronix,booster", 5),
	PROPERTY_ENTRY_U32("sitronix,vop-microvolt", 12690000),
};

/* Describes the EV3's glass unless there is a @module, with @change on top. */
static int read_with(struct kunit *test, const struct st7586s_glass *module,
		     struct property_entry change, struct st7586s_config *config)
{
	struct device *dev = kunit_device_register(test, "st7586s-properties");
	struct property_entry entries[ARRAY_SIZE(ev3) + 2] = { change };
	int ret;

	if (!module)
		memcpy(entries + 1, ev3, sizeof(ev3));
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, dev);
	KUNIT_ASSERT_EQ(test, device_create_managed_software_node(dev, entries, NULL), 0);

	ret = st7586s_read_properties(dev, module, config);
	kunit_device_unregister(test, dev);

	return ret;
}

struct limit_case {
	const char *name;
	u32 good;
	u32 bad;
	const struct st7586s_glass *module;
};

static const struct limit_case limit_cases[] = {
	{ "sitronix,width", 384, 385 },
	{ "sitronix,width", 16, 15 },
	{ "sitronix,height", 160, 161 },
	{ "sitronix,row-offset", 32, 33 },
	{ "sitronix,column-offset", 68, 69 },
	{ "sitronix,duty", 128, 127 },
	{ "sitronix,duty", 160, 161 },
	{ "sitronix,bias", 9, 8 },
	{ "sitronix,bias", 14, 15 },
	{ "sitronix,booster", 4, 3 },
	{ "sitronix,booster", 8, 9 },
	{ "sitronix,vop-microvolt", 10800000, 10799999 },
	{ "sitronix,vop-microvolt", 18000000, 18000001 },
	{ "sitronix,vop-min-microvolt", 10800000, 10799999 },
	{ "sitronix,vop-min-microvolt", 12680000, 12680001 },
	{ "sitronix,vop-max-microvolt", 12680000, 12679999 },
	{ "sitronix,vop-max-microvolt", 18000000, 18000001 },
	{ "sitronix,contrast", 47, 48 },
	{ "sitronix,contrast", 82, 83, &st7586s_pe24064wrf },
	{ "sitronix,column-offset", 48, 49, &st7586s_pe24064wrf },
	{ "sitronix,gray-levels", 4, 3 },
	{ "sitronix,refresh-ms", 3600000, 3600001 },
	{ "rotation", 90, 45 },
	{ "rotation", 270, 360 },
	{ "width-mm", 65535, 65536 },
};

static void limit_desc(const struct limit_case *c, char *desc)
{
	snprintf(desc, KUNIT_PARAM_DESC_SIZE, "%s=%u", c->name, c->bad);
}

KUNIT_ARRAY_PARAM(limit, limit_cases, limit_desc);

static void draws_the_line(struct kunit *test)
{
	const struct limit_case *c = test->param_value;
	struct st7586s_config config;

	KUNIT_EXPECT_EQ(test, read_with(test, c->module, PROPERTY_ENTRY_U32(c->name, c->good),
					&config), 0);
	KUNIT_EXPECT_EQ(test, read_with(test, c->module, PROPERTY_ENTRY_U32(c->name, c->bad),
					&config), -EINVAL);
}

static void voltages_round_inwards(struct kunit *test)
{
	struct property_entry min = PROPERTY_ENTRY_U32("sitronix,vop-min-microvolt", 12000001);
	struct property_entry max = PROPERTY_ENTRY_U32("sitronix,vop-max-microvolt", 13039999);
	struct st7586s_config config;

	KUNIT_ASSERT_EQ(test, read_with(test, NULL, min, &config), 0);
	KUNIT_EXPECT_EQ(test, config.glass.vop_min, 211);
	KUNIT_EXPECT_EQ(test, config.glass.vop_min + config.settings.contrast, 0xe3);
	KUNIT_EXPECT_EQ(test, config.glass.vop_max, 0xe3);

	KUNIT_ASSERT_EQ(test, read_with(test, NULL, max, &config), 0);
	KUNIT_EXPECT_EQ(test, config.glass.vop_max, 235);
}

static void a_module_keeps_its_own_limits(struct kunit *test)
{
	struct property_entry max = PROPERTY_ENTRY_U32("sitronix,vop-max-microvolt", 14000000);
	struct st7586s_config config;

	KUNIT_EXPECT_EQ(test, read_with(test, &st7586s_pe24064wrf, max, &config), -EINVAL);
}

static struct kunit_case properties_cases[] = {
	KUNIT_CASE_PARAM(draws_the_line, limit_gen_params),
	KUNIT_CASE(voltages_round_inwards),
	KUNIT_CASE(a_module_keeps_its_own_limits),
	{}
};

static struct kunit_suite properties_suite = {
	.name = "st7586s_properties",
	.test_cases = properties_cases,
};

kunit_test_suite(properties_suite);
