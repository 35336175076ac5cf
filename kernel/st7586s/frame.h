/* SPDX-License-Identifier: GPL-2.0-only */
/* The picture at each stage between the framebuffer and the chip. */
#ifndef ST7586S_FRAME_H
#define ST7586S_FRAME_H

#include "pack.h"

struct device;
struct drm_rect;
struct st7586s_config;
struct st7586s_settings;
struct st7586s_source;
struct st7586s_windows;

/**
 * struct st7586s_frame - the stages' buffers, allocated once
 * @width: pixels across the picture, as programs see it
 * @height: pixels down the picture
 * @pitch: bytes in a row of @shades and @tones
 * @columns: bytes in a row of @ram and @sent
 * @rows: rows of @ram and @sent
 * @packer: the way from @tones to @ram
 * @shades: the picture, kept so that it can be shown anew without a framebuffer
 * @tones: the picture after dithering
 * @ram: what the chip should hold
 * @sent: what it held before that
 */
struct st7586s_frame {
	unsigned int width;
	unsigned int height;
	unsigned int pitch;
	unsigned int columns;
	unsigned int rows;
	struct st7586s_packer packer;
	u8 *shades;
	u8 *tones;
	u8 *ram;
	u8 *sent;
};

int st7586s_frame_init(struct st7586s_frame *frame, struct device *dev,
		       const struct st7586s_config *config);
void st7586s_frame_clear(struct st7586s_frame *frame);
void st7586s_frame_draw(struct st7586s_frame *frame, const struct st7586s_source *source,
			const struct drm_rect *clip, int x, int y);
void st7586s_frame_render(struct st7586s_frame *frame, const struct st7586s_settings *settings);
void st7586s_frame_changes(const struct st7586s_frame *frame, struct st7586s_windows *windows);

#endif
