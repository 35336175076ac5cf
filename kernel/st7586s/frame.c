// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs a picture through the stages:
 *
 *	luminance -> dither -> rotate and pack -> diff -> windows
 *
 * Only the first is worth limiting to the damaged area. The others take less
 * time on a whole frame than the bus does for one small window.
 */

#include <kunit/visibility.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "config.h"
#include "diff.h"
#include "dither.h"
#include "frame.h"
#include "luminance.h"
#include "windows.h"

/* The picture starts black, as a new framebuffer does. */
int st7586s_frame_init(struct st7586s_frame *frame, struct device *dev,
		       const struct st7586s_config *config)
{
	const struct st7586s_glass *glass = &config->glass;
	bool upright = st7586s_is_upright(&config->orientation);

	frame->width = upright ? glass->width : glass->height;
	frame->height = upright ? glass->height : glass->width;
	frame->pitch = ALIGN(frame->width, ST7586S_DITHER_SIZE);
	frame->columns = DIV_ROUND_UP(glass->width, ST7586S_COLUMN_DOTS);
	frame->rows = glass->height;
	st7586s_packer_init(&frame->packer, glass->width, glass->height, frame->pitch,
			    &config->orientation);

	frame->shades = devm_kcalloc(dev, frame->height, frame->pitch, GFP_KERNEL);
	frame->tones = devm_kcalloc(dev, frame->height, frame->pitch, GFP_KERNEL);
	frame->ram = devm_kcalloc(dev, frame->rows, frame->columns, GFP_KERNEL);
	frame->sent = devm_kcalloc(dev, frame->rows, frame->columns, GFP_KERNEL);

	return frame->shades && frame->tones && frame->ram && frame->sent ? 0 : -ENOMEM;
}
EXPORT_SYMBOL_IF_KUNIT(st7586s_frame_init);

void st7586s_frame_clear(struct st7586s_frame *frame)
{
	memset(frame->shades, 0, frame->height * frame->pitch);
}

/* Takes @clip of a framebuffer into the picture, with its top left at @x, @y. */
void st7586s_frame_draw(struct st7586s_frame *frame, const struct st7586s_source *source,
			const struct drm_rect *clip, int x, int y)
{
	st7586s_luminance(frame->shades + y * frame->pitch + x, frame->pitch, source, clip);
}
EXPORT_SYMBOL_IF_KUNIT(st7586s_frame_draw);

/* Makes new contents for the RAM, and keeps the last as what was sent. */
void st7586s_frame_render(struct st7586s_frame *frame, const struct st7586s_settings *settings)
{
	swap(frame->ram, frame->sent);
	st7586s_dither(frame->tones, frame->shades, frame->pitch, frame->height, settings);
	st7586s_pack(frame->ram, frame->tones, &frame->packer);
}
EXPORT_SYMBOL_IF_KUNIT(st7586s_frame_render);

/* Finds windows around all that the last st7586s_frame_render() changed. */
void st7586s_frame_changes(const struct st7586s_frame *frame, struct st7586s_windows *windows)
{
	windows->count = 0;

	for (unsigned int row = 0; row < frame->rows; row++) {
		const u8 *old = frame->sent + row * frame->columns;
		const u8 *new = frame->ram + row * frame->columns;
		struct st7586s_run run = {};

		while (st7586s_diff_next(&run, old, new, frame->columns, ST7586S_WINDOW_COST))
			st7586s_windows_add(windows, &run, row);
	}

	st7586s_windows_finish(windows);
}
EXPORT_SYMBOL_IF_KUNIT(st7586s_frame_changes);
