// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "expander.h"

int expander_open(const char *adapter, unsigned int address, bool even_if_held)
{
	int fd = open(adapter, O_RDWR | O_CLOEXEC);
	int error;

	if (fd < 0 || !ioctl(fd, even_if_held ? I2C_SLAVE_FORCE : I2C_SLAVE, address))
		return fd;
	error = errno;
	close(fd);
	errno = error;
	return -1;
}

/* As SMBus transfers, which every adapter has. */
int expander_read(int fd)
{
	union i2c_smbus_data data = { 0 };
	struct i2c_smbus_ioctl_data transfer = {
		.read_write = I2C_SMBUS_READ,
		.size = I2C_SMBUS_BYTE,
		.data = &data,
	};

	return ioctl(fd, I2C_SMBUS, &transfer) ? -1 : data.byte;
}

int expander_write(int fd, uint8_t levels)
{
	struct i2c_smbus_ioctl_data transfer = {
		.read_write = I2C_SMBUS_WRITE,
		.command = levels,
		.size = I2C_SMBUS_BYTE,
	};

	return ioctl(fd, I2C_SMBUS, &transfer);
}
