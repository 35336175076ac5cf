/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MONOLCD_COMPAT_KUNIT_H
#define MONOLCD_COMPAT_KUNIT_H

#include <linux/module.h>

/* MODULE_IMPORT_NS() took a bare name before it took a string. */
#define MODULE_IMPORT_KUNIT_NS() MODULE_INFO(import_ns, "EXPORTED_FOR_KUNIT_TESTING")

#endif
