using System.Device.Gpio;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Outputs.Hardware;

namespace Cascade.Host.Unattended;

/// <summary>Reads the pins of the show's triggers. They are sampled, so a chattering wire costs no more than a quiet one.</summary>
internal sealed class TriggerMonitor(Player player, IHardware hardware) : IPolled, IDisposable
{
    private static readonly TimeSpan Sample = TimeSpan.FromMilliseconds(10), Idle = TimeSpan.FromMilliseconds(250);

    private Show? show;
    private DebouncedPin[] contacts = [];

    public string Subject => "triggers";

    /// <summary>Throws if the trigger's pin cannot be had.</summary>
    public static void Probe(Trigger trigger, IHardware hardware)
    {
        hardware.Gpio.OpenPin(trigger.Pin, PinMode.Input);
        hardware.Gpio.ClosePin(trigger.Pin);
    }

    public TimeSpan Poll(TimeSpan now)
    {
        if (show != player.Show)
            Follow(player.Show);
        foreach (DebouncedPin contact in contacts)
            contact.Sample(now);
        return contacts.Length > 0 ? Sample : Idle;
    }

    public void Dispose() => Array.ForEach(contacts, contact => contact.Dispose());

    // A pin that is wired as before stays open, so that a press is neither lost nor doubled by an edit.
    private void Follow(Show edited)
    {
        (DebouncedPin[] before, show) = (contacts, edited);
        contacts =
        [
            .. from named in edited.Extensions.Find<NameTable<Trigger>>()?.Valid ?? []
               let subject = $"trigger {Spelling.Quote(named.Name.Text)}"
               select Array.Find(before, old => old.TakeOn(subject, named.Value)) ?? new DebouncedPin(subject, named.Value, player, hardware),
        ];
        foreach (DebouncedPin gone in before.Except(contacts))
            gone.Dispose();
    }

    private sealed class DebouncedPin(string subject, Trigger trigger, Player player, IHardware hardware) : IDisposable
    {
        private GpioController? gpio;
        private TimeSpan retryAt, levelSince;
        private bool level, isActive;

        public bool TakeOn(string name, Trigger edited)
        {
            bool same = (name, edited.Pin, edited.ActiveHigh) == (subject, trigger.Pin, trigger.ActiveHigh);
            trigger = same ? edited : trigger;
            return same;
        }

        public void Sample(TimeSpan now)
        {
            if (now < retryAt || Read(now) is not { } sample)
                return;
            if (sample != level)
                (level, levelSince) = (sample, now);
            if (level != isActive && now - levelSince >= trigger.Debounce)
            {
                isActive = level;
                if (isActive)
                    trigger.Fire(player);
            }
            if (isActive)
                trigger.Hold(player);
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
                bool sample = gpio.Read(trigger.Pin) == PinValue.High == trigger.ActiveHigh;
                // What is already pressed when the pin is opened is stuck, or a sensor that is warming up.
                if (opens)
                    level = isActive = sample;
                player.Notices.Report(subject, null);
                return sample;
            }
            catch (Exception error)
            {
                Close();
                retryAt = now + TimeSpan.FromSeconds(1);
                player.Notices.Report(subject, error.Message);
                return null;
            }
        }

        private GpioController Open()
        {
            GpioController header = hardware.Gpio;
            header.OpenPin(trigger.Pin);
            // From here on the pin is this trigger's to close.
            gpio = header;
            header.SetPinMode(trigger.Pin, trigger.ActiveHigh ? PinMode.InputPullDown : PinMode.InputPullUp);
            return header;
        }

        private void Close()
        {
            (GpioController? open, gpio) = (gpio, null);
            try
            {
                open?.ClosePin(trigger.Pin);
            }
            catch (Exception error) when (error is IOException or InvalidOperationException)
            {
                // A pin that has gone cannot be closed either.
            }
        }
    }
}
