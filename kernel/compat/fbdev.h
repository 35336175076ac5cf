/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MONOLCD_COMPAT_FBDEV_H
#define MONOLCD_COMPAT_FBDEV_H

#include <linux/fb.h>

#include <drm/drm_fb_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>

#ifdef COMPAT_HAS_MAPPING_WRPROTECT
static inline void compat_fbdev_shmem_fix_ops(struct fb_ops *ops)
{
}
#else
/*
 * Here deferred I/O takes each page that is mapped out of shmem's address space,
 * and never returns it. shmem then retries for ever to free the page, so an
 * unbind after any mmap() hangs the CPU. Return them on the last close, when no
 * mapping is left, and make deferred I/O forget them.
 */
static inline int compat_fbdev_shmem_release(struct fb_info *info, int user)
{
	struct drm_fb_helper *helper = info->par;
	struct drm_gem_object *gem = drm_gem_fb_get_obj(helper->fb, 0);

	if (!user)
		return 0;

	if (!info->fbdefio->open_count) {
		for (unsigned long i = 0; i < info->npagerefs; i++) {
			to_drm_gem_shmem_obj(gem)->pages[i]->mapping = gem->filp->f_mapping;
			info->pagerefs[i].page = NULL;
		}
	}

	/* All that the stock operation does: drop the reference that opening took. */
	module_put(THIS_MODULE);

	return 0;
}

static inline void compat_fbdev_shmem_fix_ops(struct fb_ops *ops)
{
	ops->fb_release = compat_fbdev_shmem_release;
}
#endif

#endif
