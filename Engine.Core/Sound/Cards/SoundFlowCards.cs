using Cascade.Core.Reading;
using Cascade.Core.Sound.Decoding;
using SoundFlow.Abstracts;
using SoundFlow.Abstracts.Devices;
using SoundFlow.Backends.MiniAudio;
using SoundFlow.Backends.MiniAudio.Devices;
using SoundFlow.Enums;
using SoundFlow.Structs;

namespace Cascade.Core.Sound.Cards;

/// <summary>The sound cards of Windows and macOS. A name is all or a part of what the system calls the card.</summary>
internal sealed class SoundFlowCards : ISoundCards
{
    private const int Periods = 3;

    private static readonly AudioFormat Format =
        new() { Format = SampleFormat.F32, Channels = Pcm.Channels, Layout = ChannelLayout.Stereo, SampleRate = Pcm.Rate };

    private static MiniAudioDeviceConfig Config => new() { PeriodSizeInFrames = Pcm.BlockSamples, Periods = Periods };

    public IReadOnlyList<SoundCardInfo> List(SoundCardDirection use)
    {
        using MiniAudioEngine engine = StartEngine();
        return Describe(Devices(engine, use));
    }

    public IPlaybackCard OpenPlayback(string name) => Open(name, SoundCardDirection.Playback, (engine, found, queue) =>
    {
        AudioPlaybackDevice device = engine.InitializePlaybackDevice(found, Format, Config);
        device.MasterMixer.AddComponent(new QueueSource(engine, queue));
        return device;
    });

    public ICaptureCard OpenCapture(string name) => Open(name, SoundCardDirection.Capture, (engine, found, queue) =>
    {
        AudioCaptureDevice device = engine.InitializeCaptureDevice(found, Format, Config);
        device.OnAudioProcessed += (values, _) => queue.Offer(values);
        return device;
    });

    private static Card Open(string name, SoundCardDirection use, Func<MiniAudioEngine, DeviceInfo?, SampleQueue, AudioDevice> initialise)
    {
        MiniAudioEngine engine = StartEngine();
        try
        {
            var queue = new SampleQueue();
            AudioDevice device = initialise(engine, Find(Devices(engine, use), name), queue);
            device.Start();
            return new(engine, device, queue);
        }
        catch (Exception error) when (error is SoundCardException or MiniaudioException or InvalidOperationException)
        {
            engine.Dispose();
            throw error as SoundCardException ?? new($"it cannot be opened: {error.Message}");
        }
    }

    // No backend is named: SoundFlow's numbers for them are one too high.
    private static MiniAudioEngine StartEngine()
    {
        try
        {
            return new();
        }
        catch (Exception error) when (error is MiniaudioException or InvalidOperationException or DllNotFoundException)
        {
            throw new SoundCardException($"this system's sound cannot be started: {error.Message}");
        }
    }

    private static DeviceInfo[] Devices(MiniAudioEngine engine, SoundCardDirection use)
    {
        engine.UpdateAudioDevicesInfo();
        return use == SoundCardDirection.Playback ? engine.PlaybackDevices : engine.CaptureDevices;
    }

    private static SoundCardInfo[] Describe(DeviceInfo[] devices) =>
        [.. devices.Select(card => new SoundCardInfo(card.Name, card.IsDefault ? "the default" : ""))];

    private static DeviceInfo? Find(DeviceInfo[] devices, string name) => Spelling.Same(name, ISoundCards.DefaultCard)
        ? null
        : devices.Where(card => card.Name.Contains(name, StringComparison.OrdinalIgnoreCase)).OrderBy(card => card.Name.Length)
            .Cast<DeviceInfo?>().FirstOrDefault() ?? throw SoundCardException.Missing(Describe(devices));

    private sealed class Card(MiniAudioEngine engine, AudioDevice device, SampleQueue queue) : IPlaybackCard, ICaptureCard
    {
        // SoundFlow tells no latency, so this takes the device's own periods to be full. A show's delay makes up the rest.
        public long? Unheard => (queue.Count / Pcm.Channels) + (Periods * Pcm.BlockSamples);

        public void Write(ReadOnlySpan<float> values) => queue.Write(values);

        public void Read(Span<float> values) => queue.Read(values);

        public void Dispose()
        {
            device.Dispose();
            engine.Dispose();
        }
    }

    private sealed class QueueSource(AudioEngine engine, SampleQueue queue) : SoundComponent(engine, SoundFlowCards.Format)
    {
        // SoundFlow takes 3 dB from what is panned to the middle, once here and once in its mixer.
        private const float PanningMakeUp = 2;

        protected override void GenerateAudio(Span<float> buffer, int channels)
        {
            buffer[queue.Take(buffer)..].Clear();
            foreach (ref float value in buffer)
                value *= PanningMakeUp;
        }
    }
}
