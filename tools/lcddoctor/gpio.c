// SPDX-License-Identifier: GPL-2.0-only
/* The only file that uses libgpiod, whose versions 1 and 2 share little but a name. */
#include <errno.h>
#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>

#include "cli.h"
#include "gpio.h"

#define CONSUMER "lcddoctor"

static void name_holder(char holder[GPIO_NAME_SIZE], bool used, const char *consumer)
{
	snprintf(holder, GPIO_NAME_SIZE, "%s", used ? consumer ?: "the kernel" : "");
}

#ifdef GPIOD_LINE_BULK_MAX_LINES /* version 1 */

struct gpio_output {
	struct gpiod_chip *chip;
	struct gpiod_line *line;
};

static bool read_label(struct gpiod_chip *chip, char label[GPIO_NAME_SIZE])
{
	snprintf(label, GPIO_NAME_SIZE, "%s", gpiod_chip_label(chip));
	return true;
}

static bool read_holder(struct gpiod_chip *chip, unsigned int offset, char holder[GPIO_NAME_SIZE])
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	if (line)
		name_holder(holder, gpiod_line_is_used(line), gpiod_line_consumer(line));
	return line;
}

static bool request(struct gpio_output *output, unsigned int offset, bool level)
{
	output->line = gpiod_chip_get_line(output->chip, offset);
	return output->line && !gpiod_line_request_output(output->line, CONSUMER, level);
}

bool gpio_set(struct gpio_output *output, bool level)
{
	return !gpiod_line_set_value(output->line, level);
}

static void release(struct gpio_output *output)
{
	gpiod_line_release(output->line);
}

#else /* version 2 */

struct gpio_output {
	struct gpiod_chip *chip;
	struct gpiod_line_request *request;
	unsigned int offset;
};

static bool read_label(struct gpiod_chip *chip, char label[GPIO_NAME_SIZE])
{
	struct gpiod_chip_info *info = gpiod_chip_get_info(chip);

	if (!info)
		return false;
	snprintf(label, GPIO_NAME_SIZE, "%s", gpiod_chip_info_get_label(info));
	gpiod_chip_info_free(info);
	return true;
}

static bool read_holder(struct gpiod_chip *chip, unsigned int offset, char holder[GPIO_NAME_SIZE])
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, offset);

	if (!info)
		return false;
	name_holder(holder, gpiod_line_info_is_used(info), gpiod_line_info_get_consumer(info));
	gpiod_line_info_free(info);
	return true;
}

static enum gpiod_line_value value_of(bool level)
{
	return level ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
}

static bool request(struct gpio_output *output, unsigned int offset, bool level)
{
	struct gpiod_request_config *config = gpiod_request_config_new();
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *lines = gpiod_line_config_new();

	if (config && settings && lines) {
		gpiod_request_config_set_consumer(config, CONSUMER);
		gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_OUTPUT);
		gpiod_line_settings_set_output_value(settings, value_of(level));
		if (!gpiod_line_config_add_line_settings(lines, &offset, 1, settings))
			output->request = gpiod_chip_request_lines(output->chip, config, lines);
	}
	gpiod_line_config_free(lines);
	gpiod_line_settings_free(settings);
	gpiod_request_config_free(config);
	output->offset = offset;
	return output->request;
}

bool gpio_set(struct gpio_output *output, bool level)
{
	return !gpiod_line_request_set_value(output->request, output->offset, value_of(level));
}

static void release(struct gpio_output *output)
{
	gpiod_line_request_release(output->request);
}

#endif

static void close_chip(struct gpiod_chip *chip)
{
	int error = errno;

	if (chip)
		gpiod_chip_close(chip);
	errno = error;
}

bool gpio_chip_label(const char *path, char label[GPIO_NAME_SIZE])
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	bool done = chip && read_label(chip, label);

	close_chip(chip);
	return done;
}

bool gpio_line_holder(const char *path, unsigned int line, char holder[GPIO_NAME_SIZE])
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	bool done = chip && read_holder(chip, line, holder);

	close_chip(chip);
	return done;
}

struct gpio_output *gpio_claim(const char *path, unsigned int line, bool level)
{
	struct gpio_output *output = xcalloc(1, sizeof(*output));

	output->chip = gpiod_chip_open(path);
	if (output->chip && request(output, line, level))
		return output;
	close_chip(output->chip);
	free(output);
	return NULL;
}

void gpio_release(struct gpio_output *output)
{
	release(output);
	close_chip(output->chip);
	free(output);
}
