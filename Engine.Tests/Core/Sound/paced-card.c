/* An ALSA device for the tests, which takes or gives 48,000 stereo samples a second by the monotonic clock. Playback is appended
   to the file "tape", and capture repeats that file. While "tape.gone" exists it is unplugged; while "tape.stuck" does, it stands. */
#include <alsa/asoundlib.h>
#include <alsa/pcm_external.h>
#include <limits.h>
#include <sys/timerfd.h>

enum { RATE = 48000, SAMPLE_BYTES = 4, LATENCY_SAMPLES = 2400 };

struct paced {
    snd_pcm_ioplug_t plug;
    FILE *tape;
    char gone[PATH_MAX], stuck[PATH_MAX];
    long long started_ns, by_card, by_client;
};

static long long monotonic_ns(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static int exists(const char *path) { return access(path, F_OK) == 0; }

/* The samples in the buffer, which is out of range after an underrun or an overrun. */
static long long buffered(struct paced *self)
{
    if (self->started_ns && !exists(self->stuck))
        self->by_card = (monotonic_ns() - self->started_ns) / 1000 * RATE / 1000000;
    return self->plug.stream == SND_PCM_STREAM_PLAYBACK ? self->by_client - self->by_card : self->by_card - self->by_client;
}

static int on_start(snd_pcm_ioplug_t *plug)
{
    ((struct paced *)plug->private_data)->started_ns = monotonic_ns();
    return 0;
}

static int on_reset(snd_pcm_ioplug_t *plug)
{
    struct paced *self = plug->private_data;
    self->started_ns = self->by_card = self->by_client = 0;
    return 0;
}

static snd_pcm_sframes_t on_pointer(snd_pcm_ioplug_t *plug)
{
    struct paced *self = plug->private_data;
    long long samples = buffered(self);
    return samples < 0 || samples > (long long)plug->buffer_size ? -EPIPE : self->by_card;
}

static int on_delay(snd_pcm_ioplug_t *plug, snd_pcm_sframes_t *samples)
{
    *samples = buffered(plug->private_data) + LATENCY_SAMPLES;
    return 0;
}

static snd_pcm_sframes_t on_transfer(
    snd_pcm_ioplug_t *plug, const snd_pcm_channel_area_t *areas, snd_pcm_uframes_t first, snd_pcm_uframes_t count)
{
    struct paced *self = plug->private_data;
    char *samples = (char *)areas[0].addr + first * SAMPLE_BYTES;
    if (exists(self->gone))
        return -ENODEV;
    if (plug->stream == SND_PCM_STREAM_PLAYBACK) {
        count = fwrite(samples, SAMPLE_BYTES, count, self->tape);
        fflush(self->tape);
    } else if ((count = fread(samples, SAMPLE_BYTES, count, self->tape)), feof(self->tape)) {
        rewind(self->tape);
    }
    self->by_client += count;
    return count;
}

/* Each tick of the timer wakes the client, which then finds out whether there is anything to do. */
static int on_poll(snd_pcm_ioplug_t *plug, struct pollfd *polled, unsigned count, unsigned short *events)
{
    unsigned long long ticks;
    *events = read(plug->poll_fd, &ticks, sizeof ticks) < 0 ? 0 : plug->stream == SND_PCM_STREAM_PLAYBACK ? POLLOUT : POLLIN;
    return 0;
}

static int on_close(snd_pcm_ioplug_t *plug)
{
    struct paced *self = plug->private_data;
    fclose(self->tape);
    close(plug->poll_fd);
    free(self);
    return 0;
}

static const snd_pcm_ioplug_callback_t callbacks = {
    .start = on_start, .stop = on_reset, .prepare = on_reset, .pointer = on_pointer, .delay = on_delay,
    .transfer = on_transfer, .poll_revents = on_poll, .close = on_close,
};

SND_PCM_PLUGIN_DEFINE_FUNC(paced)
{
    static const unsigned access_type = SND_PCM_ACCESS_RW_INTERLEAVED, format = SND_PCM_FORMAT_S16_LE;
    static const struct itimerspec every_2_ms = {{0, 2000000}, {0, 2000000}};
    snd_config_t *setting;
    const char *path;
    if (snd_config_search(conf, "tape", &setting) < 0 || snd_config_get_string(setting, &path) < 0)
        return -EINVAL;

    struct paced *self = calloc(1, sizeof *self);
    snprintf(self->gone, PATH_MAX, "%s.gone", path);
    snprintf(self->stuck, PATH_MAX, "%s.stuck", path);
    if (exists(self->gone) || !(self->tape = fopen(path, stream == SND_PCM_STREAM_PLAYBACK ? "abe" : "rbe"))) {
        free(self);
        return -ENODEV;
    }
    snd_pcm_ioplug_t *plug = &self->plug;
    plug->version = SND_PCM_IOPLUG_VERSION;
    plug->name = "paced card";
    plug->flags = SND_PCM_IOPLUG_FLAG_BOUNDARY_WA;
    plug->callback = &callbacks;
    plug->private_data = self;
    plug->poll_events = POLLIN;
    plug->poll_fd = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC);
    timerfd_settime(plug->poll_fd, 0, &every_2_ms, NULL);
    int error = snd_pcm_ioplug_create(plug, name, stream, mode);
    if (error < 0)
        return error;
    snd_pcm_ioplug_set_param_list(plug, SND_PCM_IOPLUG_HW_ACCESS, 1, &access_type);
    snd_pcm_ioplug_set_param_list(plug, SND_PCM_IOPLUG_HW_FORMAT, 1, &format);
    snd_pcm_ioplug_set_param_minmax(plug, SND_PCM_IOPLUG_HW_CHANNELS, 2, 2);
    snd_pcm_ioplug_set_param_minmax(plug, SND_PCM_IOPLUG_HW_RATE, RATE, RATE);
    snd_pcm_ioplug_set_param_minmax(plug, SND_PCM_IOPLUG_HW_PERIOD_BYTES, 256, 1 << 16);
    snd_pcm_ioplug_set_param_minmax(plug, SND_PCM_IOPLUG_HW_PERIODS, 2, 16);
    *pcmp = plug->pcm;
    return 0;
}

SND_PCM_PLUGIN_SYMBOL(paced);
