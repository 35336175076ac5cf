// SPDX-License-Identifier: GPL-2.0-only
/*
 * Linked into the driver when its KUnit tests are built. The stages do not do
 * this themselves, because the tools and the fuzzer compile them too.
 */

#include <kunit/visibility.h>
#include <linux/export.h>

#include "../backpack.h"
#include "../charset-pairs.h"
#include "../diff.h"
#include "../dump.h"

/* What the tests call, in alphabetical order */
EXPORT_SYMBOL_IF_KUNIT(st7066u_add_command);
EXPORT_SYMBOL_IF_KUNIT(st7066u_add_data);
EXPORT_SYMBOL_IF_KUNIT(st7066u_add_resync);
EXPORT_SYMBOL_IF_KUNIT(st7066u_backpack_add);
EXPORT_SYMBOL_IF_KUNIT(st7066u_backpack_add_backlight);
EXPORT_SYMBOL_IF_KUNIT(st7066u_backpack_add_idle);
EXPORT_SYMBOL_IF_KUNIT(st7066u_backpack_begin);
EXPORT_SYMBOL_IF_KUNIT(st7066u_char_cells);
EXPORT_SYMBOL_IF_KUNIT(st7066u_compose);
EXPORT_SYMBOL_IF_KUNIT(st7066u_diff);
EXPORT_SYMBOL_IF_KUNIT(st7066u_dump);
EXPORT_SYMBOL_IF_KUNIT(st7066u_font_glyph);
EXPORT_SYMBOL_IF_KUNIT(st7066u_forget);
EXPORT_SYMBOL_IF_KUNIT(st7066u_geometry_fault);
EXPORT_SYMBOL_IF_KUNIT(st7066u_layout);
EXPORT_SYMBOL_IF_KUNIT(st7066u_map_glyphs);
EXPORT_SYMBOL_IF_KUNIT(st7066u_parse);
EXPORT_SYMBOL_IF_KUNIT(st7066u_parse_end);
EXPORT_SYMBOL_IF_KUNIT(st7066u_plain_code);
EXPORT_SYMBOL_IF_KUNIT(st7066u_rom_char);
EXPORT_SYMBOL_IF_KUNIT(st7066u_rom_code);
EXPORT_SYMBOL_IF_KUNIT(st7066u_screen_close);
EXPORT_SYMBOL_IF_KUNIT(st7066u_screen_init);
EXPORT_SYMBOL_IF_KUNIT(st7066u_screen_write);
EXPORT_SYMBOL_IF_KUNIT(st7066u_simplify);
EXPORT_SYMBOL_IF_KUNIT(st7066u_timing_init);
