using System.Net;
using Cascade.Core.Playback.Services;
using Cascade.Core.Protocols;
using Cascade.Core.Sound.Analysis;
using Cascade.Core.Sound.Signals;
using Cascade.Core.Threading;

namespace Cascade.Core.Inputs.Sound;

/// <summary>
/// Listens to WLED's audio sync. The port's thread keeps the newest packet, under a lock, and this one's turns it into rows.
/// </summary>
internal sealed class WledListener(IPEndPoint listen, GainLimits limits, PlaybackContext context)
    : SoundListener(new(limits, WledAudioPacket.Bands), context), IDatagramHandler
{
    // The first bands of the mids and of the treble: those that lie mostly above 250 Hz and 4 kHz.
    private const int FirstMid = 3, FirstTreble = 13;

    // A packet holds through a gap of Wi-Fi. WLED itself calls a sender idle after 2.5 s.
    private static readonly TimeSpan Hold = TimeSpan.FromMilliseconds(500), IdleAfter = TimeSpan.FromSeconds(2.5);

    // For each band of our spectrum, WLED's band that holds its middle.
    private static readonly int[] SourceBands =
    [
        .. Enumerable.Range(0, SoundRow.Bands).Select(SpectrumAnalyser.MiddleOfBand)
            .Select(hertz => WledAudioPacket.BandEdges[1..^1].ToArray().Count(edge => edge <= hertz)),
    ];

    private readonly Lock gate = new();
    private readonly float[] received = new float[WledAudioPacket.Bands], bands = new float[WledAudioPacket.Bands];
    private readonly float[] amplitudes = new float[SoundRow.Amplitudes];
    private float level;
    private TimeSpan receivedAt;
    private UdpAddress? sender;
    private volatile bool sawVersion1;

    public IPAddress[] Groups { get; } = [IPAddress.Parse(WledAudioPacket.Group)];

    public void Receive(in Datagram datagram, InputSocket socket)
    {
        sawVersion1 |= WledAudioPacket.IsVersion1(datagram.Bytes);
        lock (gate)
        {
            // Two microphones in turn would flicker, so the first is heard until it stops.
            if (sender is { } known && known != datagram.Sender && datagram.Time - receivedAt < Hold)
                return;
            if (!WledAudioPacket.TryRead(datagram.Bytes, out float sent, received))
                return;
            level = sent;
            receivedAt = datagram.Time;
            sender = datagram.Sender;
        }
    }

    protected override void Run()
    {
        receivedAt = Context.Clock.Now;
        using var port = new UdpListener(listen, this, Context);
        for (; !IsStopping; WaitForNextRow())
        {
            TimeSpan now = Context.Clock.Now, age = TakeNewest(now);
            amplitudes[SoundRow.Bass] = Largest(bands.AsSpan(..FirstMid));
            amplitudes[SoundRow.Mids] = Largest(bands.AsSpan(FirstMid..FirstTreble));
            amplitudes[SoundRow.Treble] = Largest(bands.AsSpan(FirstTreble..));
            for (int band = 0; band < SoundRow.Bands; band++)
                amplitudes[SoundRow.FirstBand + band] = bands[SourceBands[band]];
            Analyser.Add(amplitudes, bands, now);
            Context.Notices.Report(Subject, age < IdleAfter ? null
                : sawVersion1 ? "a WLED sends version 1 of its audio sync; update it to WLED 0.14 or later"
                : "no WLED is heard; in its AudioReactive settings, set the sync mode to Send, with the port of 'listen'");
        }
    }

    private static float Largest(ReadOnlySpan<float> values) => values[TempoCurve.IndexOfLargest(values)];

    // Tells the packet's age.
    private TimeSpan TakeNewest(TimeSpan now)
    {
        lock (gate)
        {
            if (now - receivedAt > Hold)
            {
                level = 0;
                Array.Clear(received);
            }
            amplitudes[SoundRow.Loudness] = level;
            received.CopyTo(bands, 0);
            return now - receivedAt;
        }
    }
}
