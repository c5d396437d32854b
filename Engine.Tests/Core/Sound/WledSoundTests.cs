using System.Net;
using System.Net.Sockets;
using Cascade.Core.Playback.Services;
using Cascade.Core.Playback.Sound;
using Cascade.Core.Protocols;
using Cascade.Core.Shows;
using Cascade.Core.Sound.Signals;
using Cascade.Core.Threading;

namespace Cascade.Tests.Core.Sound;

public class WledSoundTests
{
    [Fact]
    public void Packets_become_signals_and_silence_follows_when_they_stop()
    {
        var address = new IPEndPoint(IPAddress.Loopback, Ports.Free());
        using Show show = Yaml.Load(Yaml.Strip(1), $"sound: {{input: {{protocol: wled, listen: \"{address}\"}}}}");
        ILiveSound input = SoundSettings.Of(show).Input!;
        var clock = new TestClock();
        PlaybackContext context = new TestLog().Context(clock);
        input.Start(context);
        using var wled = new UdpClient();

        // The second band is 86 to 129 Hz.
        SoundSnapshot sound = default;
        Eventually.True(() => wled.Send(Packet(level: 200, band: 1), address) > 0 && (sound = Step(10)).Loudness == 1);
        float[] bands = new float[SoundSnapshot.Bands];
        sound.Spectrum(bands);
        Assert.Equal((1, 0, 0), (sound.Bass, sound.Mids, sound.Treble));
        Assert.Equal([2, 3], bands.Index().Where(band => band.Item > 0).Select(band => band.Index));

        Eventually.True(() => Step(100).IsSilent);
        Assert.Contains("no WLED is heard", Assert.Single(context.Notices.Current).Problem);

        SoundSnapshot Step(int milliseconds)
        {
            clock.Advance(TimeSpan.FromMilliseconds(milliseconds));
            return input.SoundAt(clock.Now);
        }
    }

    [Theory]
    [InlineData(float.NaN, 0)]
    [InlineData(float.PositiveInfinity, 0)]
    [InlineData(-5, 0)]
    [InlineData(51, 0.2f)]
    [InlineData(1e30f, 1)]
    public void A_level_is_kept_from_0_to_1(float sent, float expected)
    {
        Assert.True(WledAudioPacket.TryRead(Packet(sent, 0), out float level, new float[WledAudioPacket.Bands]));
        Assert.Equal(expected, level);
    }

    [Fact]
    public void Mutated_packets_are_refused_or_stay_in_range() => Fuzz.Bytes([Packet(100, 5)], bytes =>
    {
        float[] bands = new float[WledAudioPacket.Bands];
        bool isRead = WledAudioPacket.TryRead(bytes, out float level, bands);
        Assert.All(bands.Append(level), value => Assert.InRange(value, 0, isRead ? 1 : 0));
    });

    private static byte[] Packet(float level, int band)
    {
        byte[] packet = [.. "00002\0\0\0"u8, .. BitConverter.GetBytes(level), .. BitConverter.GetBytes(level), .. new byte[28]];
        packet[18 + band] = 254;
        return packet;
    }
}
