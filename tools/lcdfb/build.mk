# SPDX-License-Identifier: GPL-2.0-only

lcdfb_PKGS := libdrm libpng libjpeg freetype2
lcdfb_LIBS := -lm
