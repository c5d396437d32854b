using Cascade.Outputs.Chips;

namespace Cascade.Outputs.Chains;

/// <summary>
/// Reads a line as a chip does, by timing its edges, and throws an <see cref="InvalidDataException"/> at a pulse that the chip does not
/// accept. Times are in ticks of <c>tickNanoseconds</c>, and the line is low at 0. It keeps the first <c>capacity</c> bytes of a frame.
/// </summary>
internal sealed class PulseDecoder(SingleWireChip chip, double tickNanoseconds, int capacity)
{
    private readonly TickWindow zeroHigh = new(chip.Timing.ZeroHigh, tickNanoseconds), oneHigh = new(chip.Timing.OneHigh, tickNanoseconds);
    private readonly TickWindow period = new(chip.Timing.Period, tickNanoseconds);
    private readonly long reset = (long)Math.Ceiling(chip.Timing.Reset.TotalNanoseconds / tickNanoseconds);
    private readonly byte[] frame = new byte[capacity];
    private long rose, fell;
    private int bits, value;

    public double TickNanoseconds => tickNanoseconds;

    /// <summary>Whether bits have come since the last reset.</summary>
    public bool IsInFrame => bits > 0;

    /// <summary>Forgets the line's past, and counts ticks from 0 again.</summary>
    public void Restart()
    {
        fell = 0;
        bits = 0;
    }

    public void Rise(long now)
    {
        if (IsInFrame)
            Require(period.Contains(now - rose), "bit period", now - rose);
        else
            Require(now - fell >= reset, "reset", now - fell);
        rose = now;
    }

    public void Fall(long now)
    {
        bool isOne = oneHigh.Contains(now - rose);
        Require(isOne | zeroHigh.Contains(now - rose), "high time", now - rose);
        fell = now;
        value = (value << 1) | (isOne ? 1 : 0);
        if (++bits % 8 == 0 && bits / 8 <= frame.Length)
            frame[(bits / 8) - 1] = (byte)value;
    }

    /// <summary>The frame that ends with the line having been low until <paramref name="now"/>.</summary>
    public ReadOnlySpan<byte> EndFrame(long now)
    {
        long low = IsInFrame && rose > fell ? 0 : now - fell;
        Require(low >= reset, "reset", low);
        int length = Math.Min(bits / 8, frame.Length);
        bits = 0;
        return frame.AsSpan(0, length);
    }

    private void Require(bool isAccepted, string what, long ticks)
    {
        if (!isAccepted)
            throw NotAccepted(what, ticks);
    }

    private InvalidDataException NotAccepted(string what, long ticks) =>
        new($"a {chip.Name} does not accept a {what} of {ticks * tickNanoseconds:0} ns");

    // Half a nanosecond is given at each end, since a datasheet's figures are rounded.
    private readonly struct TickWindow(PulseWindow window, double tickNanoseconds)
    {
        private readonly long min = (long)Math.Ceiling((window.MinNanoseconds - 0.5) / tickNanoseconds);
        private readonly long max = (long)((window.MaxNanoseconds + 0.5) / tickNanoseconds);

        public bool Contains(long ticks) => ticks >= min & ticks <= max;
    }
}
