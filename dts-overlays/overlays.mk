# SPDX-License-Identifier: GPL-2.0-only

# dtc knows neither dormant fragments nor parameters: it takes the former for
# devices without a reg, and a parameter named *-gpio for a list of GPIOs.
DTC_FLAGS := -Wno-unit_address_vs_reg -Wno-gpios_property
