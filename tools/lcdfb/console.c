// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's console, on the panel and off it.
 *
 * Only the virtual terminal in front ever draws, on the framebuffer that it is
 * mapped to. Graphics mode stops that, and lasts after the program has ended.
 */
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "cli.h"
#include "commands.h"
#include "console.h"
#include "vtfont.h"

#define SYSTEM_RUN_DIR	"/run"

/* Files in the run directory, for each terminal. */
#define NOTE_HELD	"held"
#define NOTE_SAVED	"saved"

#define PALETTE_COLORS	16
#define DEFAULT_TEXT_COLOR	7
#define RESET_PALETTE	"\033]R"

/* A terminal as it was before it came to the panel. */
struct saved_console {
	int fb;		/* -1 for none */
	struct vtfont font;
};

static const char *run_dir(void)
{
	const char *own = getenv("XDG_RUNTIME_DIR");

	return geteuid() && own ? own : SYSTEM_RUN_DIR;
}

static const char *note_path(const char *dir, int vt, const char *note)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/lcdfb-tty%d.%s", dir, vt, note);
	return path;
}

static bool has_note(const char *dir, int vt, const char *note)
{
	return !access(note_path(dir, vt, note), F_OK);
}

static bool has_any_note(const char *dir, int vt)
{
	return has_note(dir, vt, NOTE_HELD) || has_note(dir, vt, NOTE_SAVED);
}

/* Returns 0 in a kernel without virtual terminals. */
static int front_vt(void)
{
	FILE *active = fopen("/sys/class/tty/tty0/active", "re");
	char name[16] = "";

	if (!active)
		return 0;
	if (!fgets(name, sizeof(name), active))
		name[0] = '\0';
	fclose(active);
	return (int)strtol(name + sizeof("tty") - 1, NULL, 10);
}

static int open_vt(int vt)
{
	char path[32];

	snprintf(path, sizeof(path), "/dev/tty%d", vt);
	return open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
}

static __noreturn void die_changing(int vt)
{
	if (errno == EACCES || errno == EPERM)
		die("no permission to change the console on tty%d; use sudo", vt);
	die_errno("cannot change the console on tty%d", vt);
}

/* @fb is any framebuffer's descriptor. Returns -1 if the terminal is on none. */
static int mapped_fb(int fb, int vt)
{
	struct fb_con2fbmap map = { .console = vt };

	return ioctl(fb, FBIOGET_CON2FBMAP, &map) ? -1 : (int)map.framebuffer;
}

static void map_to_fb(int fb, int vt, int number)
{
	struct fb_con2fbmap map = { .console = vt, .framebuffer = number };

	if (ioctl(fb, FBIOPUT_CON2FBMAP, &map))
		die_errno("cannot move the console on tty%d to /dev/fb%d", vt, number);
}

/* A desktop, or a screen locker, asks for a signal when the terminal is to be switched. */
static bool belongs_to_desktop(int tty)
{
	struct vt_mode switching;

	return !ioctl(tty, VT_GETMODE, &switching) && switching.mode == VT_PROCESS &&
	       switching.relsig;
}

/*
 * Graphics mode alone refuses every switch of terminal, which would lock the user
 * out of HDMI, and keep a desktop from starting there. But the kernel does switch
 * away from a terminal whose owner has ended, so we sign on as the owner.
 */
static int enter_graphics(int tty)
{
	const struct vt_mode owned = { .mode = VT_PROCESS };

	return ioctl(tty, KDSETMODE, KD_GRAPHICS) ?: ioctl(tty, VT_SETMODE, &owned);
}

bool console_hold(const struct panel *panel, int fb)
{
	int vt = front_vt();
	int tty, err = 0;

	if (!vt || mapped_fb(fb, vt) != panel->fb)
		return true;

	/* The note is for those who may not open the terminal to see its mode. */
	tty = open_vt(vt);
	if (tty < 0 || !belongs_to_desktop(tty)) {
		if (tty >= 0 && !enter_graphics(tty))
			close(creat(note_path(run_dir(), vt, NOTE_HELD), 0644));
		else
			err = errno;
	}
	if (tty >= 0)
		close(tty);

	if (has_note(SYSTEM_RUN_DIR, vt, NOTE_HELD))
		return true;
	errno = err;
	return !err;
}

/*
 * After a switch away from a held terminal, its mode is text again but the
 * framebuffer is still left alone. Only the step out of graphics mode ends that.
 */
static void release(int tty, int vt)
{
	const struct vt_mode unowned = { .mode = VT_AUTO };

	if (!belongs_to_desktop(tty) &&
	    (ioctl(tty, KDSETMODE, KD_GRAPHICS) || ioctl(tty, KDSETMODE, KD_TEXT) ||
	     ioctl(tty, VT_SETMODE, &unowned)))
		die_changing(vt);
	unlink(note_path(run_dir(), vt, NOTE_HELD));
}

/* The negative of the usual colours, which keeps every pair of them as far apart. */
static int set_light_palette(int tty)
{
	uint8_t colors[PALETTE_COLORS][3];

	if (ioctl(tty, GIO_CMAP, colors))
		return -1;

	for (int i = 0; i < PALETTE_COLORS; i++) {
		unsigned int rgb = colors[i][0] << 16 | colors[i][1] << 8 | colors[i][2];

		rgb = i == DEFAULT_TEXT_COLOR ? 0 : rgb ^ 0xffffff;
		if (dprintf(tty, "\033]P%x%06x", i, rgb) < 0)
			return -1;
	}
	return 0;
}

static void save_console(int tty, int vt, int fb)
{
	struct saved_console *saved = xcalloc(1, sizeof(*saved));
	const char *path = note_path(run_dir(), vt, NOTE_SAVED);
	FILE *file;

	saved->fb = mapped_fb(fb, vt);
	if (vtfont_get(tty, &saved->font))
		die_changing(vt);

	file = fopen(path, "we");
	if (!file || fwrite(saved, sizeof(*saved), 1, file) != 1 || fclose(file)) {
		warning("cannot write %s, so --undo will not work", path);
		unlink(path);
	}
	free(saved);
}

static void put_on_panel(const struct panel *panel, int fb, int vt)
{
	struct vtfont *font = xcalloc(1, sizeof(*font));
	int tty = open_vt(vt);

	if (tty < 0)
		die_changing(vt);
	if (belongs_to_desktop(tty))
		die("a desktop is using tty%d; choose another terminal with --vt", vt);

	release(tty, vt);
	if (!has_note(run_dir(), vt, NOTE_SAVED))
		save_console(tty, vt, fb);

	/* First, so that the screen which it leaves never shows the small font. */
	map_to_fb(fb, vt, panel->fb);

	/* An inverted panel shows the usual colours as dark on light already. */
	if (panel_get(panel, "invert") ? dprintf(tty, RESET_PALETTE) < 0 : set_light_palette(tty))
		die_changing(vt);

	/* Last, because a new font redraws the screen and a new palette does not. */
	vtfont_builtin(font);
	if (vtfont_set(tty, font))
		die_changing(vt);

	free(font);
	close(tty);
}

static void restore_console(int tty, int vt, FILE *file)
{
	struct saved_console *saved = xcalloc(1, sizeof(*saved));
	char path[32];
	int fb;

	if (fread(saved, sizeof(*saved), 1, file) != 1)
		die("%s is cut short", note_path(run_dir(), vt, NOTE_SAVED));

	/* With the last framebuffer gone, the terminal has no font to replace. */
	if (dprintf(tty, RESET_PALETTE) < 0 || (vtfont_set(tty, &saved->font) && errno != ENOSYS))
		die_changing(vt);

	/* If that framebuffer has gone since, there is nowhere to go back to. */
	snprintf(path, sizeof(path), "/dev/fb%d", saved->fb);
	fb = open(path, O_RDWR | O_CLOEXEC);
	if (fb >= 0) {
		map_to_fb(fb, vt, saved->fb);
		close(fb);
	} else if (errno != ENOENT) {
		die_errno("cannot open %s", path);
	}
	free(saved);
}

/* Needs no panel, since the terminal keeps our font and mode when the panel is unbound. */
static void undo(int vt)
{
	FILE *file;
	int tty;

	if (!has_any_note(run_dir(), vt)) {
		if (has_any_note(SYSTEM_RUN_DIR, vt))
			die("root changed the console on tty%d; use sudo", vt);
		return;
	}

	tty = open_vt(vt);
	if (tty < 0)
		die_changing(vt);
	release(tty, vt);

	file = fopen(note_path(run_dir(), vt, NOTE_SAVED), "re");
	if (file) {
		restore_console(tty, vt, file);
		fclose(file);
		unlink(note_path(run_dir(), vt, NOTE_SAVED));
	}
	close(tty);
}

void command_console(const struct options *options)
{
	struct panel panel;
	int fb, vt;

	if (options->given & OPTION(UNDO)) {
		for (vt = 1; vt <= MAX_NR_CONSOLES; vt++)
			if (!options->vt || vt == options->vt)
				undo(vt);
		return;
	}

	panel_find(&panel, options->device);
	fb = panel_open_fb(&panel, O_RDWR);
	vt = options->vt ?: front_vt();
	if (!vt)
		die("this kernel has no virtual terminals");

	if (!(options->given & OPTION(HOLD)))
		put_on_panel(&panel, fb, vt);
	else if (!console_hold(&panel, fb))
		die_changing(vt);
	close(fb);
}
