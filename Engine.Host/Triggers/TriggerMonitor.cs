using System.Device.Gpio;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Polling;
using Cascade.Outputs.Hardware;

namespace Cascade.Host.Triggers;

/// <summary>Reads the pins of the show's triggers. They are sampled, so a chattering wire costs no more than a quiet one.</summary>
internal sealed class TriggerMonitor(Player player, IHardware hardware) : IPolled, IDisposable
{
    private static readonly TimeSpan SampleInterval = TimeSpan.FromMilliseconds(10), IdleInterval = TimeSpan.FromMilliseconds(250);

    private Show? show;
    private DebouncedPin[] pins = [];

    public string Subject => "triggers";

    /// <summary>Throws if a trigger's pin cannot be had.</summary>
    public static void Probe(int pin, IHardware hardware)
    {
        try
        {
            hardware.Gpio.OpenPin(pin, PinMode.Input);
            hardware.Gpio.ClosePin(pin);
        }
        catch (Exception error)
        {
            throw DeviceErrors.OnGpio(error, pin, hardware);
        }
    }

    public TimeSpan Poll(TimeSpan now)
    {
        if (show != player.Show)
            Follow(player.Show);
        foreach (DebouncedPin pin in pins)
            pin.Sample(now);
        return pins.Length > 0 ? SampleInterval : IdleInterval;
    }

    public void Dispose() => Array.ForEach(pins, pin => pin.Dispose());

    // A pin that is wired as before stays open, so that a press is neither lost nor doubled by an edit.
    private void Follow(Show edited)
    {
        DebouncedPin[] before = pins;
        show = edited;
        pins =
        [
            .. from named in edited.Extensions.Find<NameTable<Trigger>>()?.Valid ?? []
               where named.Value.Pin is not null
               let subject = $"trigger {Spelling.Quote(named.Name.Text)}"
               select Array.Find(before, old => old.TryAdopt(subject, named.Value))
                   ?? new DebouncedPin(subject, named.Value.Pin!.Value, named.Value, player, hardware),
        ];
        foreach (DebouncedPin gone in before.Except(pins))
            gone.Dispose();
    }

    private sealed class DebouncedPin(string subject, int pin, Trigger trigger, Player player, IHardware hardware) : IDisposable
    {
        private readonly ButtonHandler button = new(trigger, player);
        private GpioController? gpio;
        private TimeSpan retryAt, levelSince;
        private bool level, isActive;

        public bool TryAdopt(string name, Trigger edited)
        {
            bool same = (name, edited.Pin, edited.ActiveHigh) == (subject, pin, trigger.ActiveHigh);
            trigger = same ? edited : trigger;
            button.Trigger = trigger;
            return same;
        }

        public void Sample(TimeSpan now)
        {
            if (now < retryAt || Read(now) is not { } sample)
                return;
            if (sample != level)
                levelSince = now;
            level = sample;
            if (now - levelSince >= trigger.Debounce)
                isActive = level;
            button.Update(isActive, now);
        }

        public void Dispose()
        {
            Close();
            player.Notices.Forget(subject);
        }

        private bool? Read(TimeSpan now)
        {
            try
            {
                bool opens = gpio is null;
                gpio ??= Open();
                bool sample = gpio.Read(pin) == PinValue.High == trigger.ActiveHigh;
                if (opens)
                {
                    level = sample;
                    isActive = sample;
                    button.Reset(sample);
                }
                player.Notices.Report(subject, null);
                return sample;
            }
            catch (Exception error)
            {
                Close();
                retryAt = now + TimeSpan.FromSeconds(1);
                player.Notices.Report(subject, DeviceErrors.OnGpio(error, pin, hardware).Message, error);
                return null;
            }
        }

        private GpioController Open()
        {
            GpioController header = hardware.Gpio;
            header.OpenPin(pin);
            // From here on the pin is this trigger's to close.
            gpio = header;
            header.SetPinMode(pin, trigger.ActiveHigh ? PinMode.InputPullDown : PinMode.InputPullUp);
            return header;
        }

        private void Close()
        {
            GpioController? open = gpio;
            gpio = null;
            try
            {
                open?.ClosePin(pin);
            }
            catch (Exception error) when (error is IOException or InvalidOperationException)
            {
                // A pin that has gone cannot be closed either.
            }
        }
    }
}
