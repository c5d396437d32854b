using System.Device.I2c;
using Cascade.Core;

namespace Cascade.Outputs.I2c.Buses;

/// <summary>A bus that chips share, with at most one multiplexer channel on. Whoever uses it holds <see cref="BusLock"/>.</summary>
internal sealed class I2cBus(Func<int, I2cDevice> open, TimeProvider clock)
{
    private readonly StuckBusBreaker breaker = new(clock);
    private readonly List<Multiplexer> multiplexers = [];
    private readonly Dictionary<I2cRoute, I2cDevice> chips = [];

    public Lock BusLock { get; } = new();

    /// <summary>Opens a chip's device, and those of the bus's multiplexers. Nothing is sent.</summary>
    public void Attach(I2cRoute chip, IEnumerable<int> multiplexerAddresses)
    {
        chips.Add(chip, open(chip.Address));
        try
        {
            foreach (int address in multiplexerAddresses.Except(multiplexers.Select(known => known.Address)))
                multiplexers.Add(new(address, open(address), breaker));
        }
        catch
        {
            Detach(chip);
            throw;
        }
    }

    /// <summary>After the last chip, every multiplexer is turned off and the bus is free for other programs.</summary>
    public void Detach(I2cRoute chip)
    {
        chips.Remove(chip, out I2cDevice? device);
        device?.Dispose();
        if (chips.Count > 0)
            return;
        multiplexers.ForEach(multiplexer => multiplexer.Dispose());
        multiplexers.Clear();
    }

    /// <summary>Writes to a chip, and then reads as much as <paramref name="answer"/> holds.</summary>
    public void Transfer(I2cRoute chip, ReadOnlySpan<byte> message, Span<byte> answer)
    {
        // A multiplexer that lost power for an instant is off, though it was left on. So a failure is tried once more.
        for (bool isRetry = false; ; isRetry = true)
        {
            Multiplexer? multiplexer = Connect(chip.Mux);
            try
            {
                breaker.Transfer(chips[chip], message, answer);
                return;
            }
            catch (IOException error) when (multiplexer is not null)
            {
                multiplexer.ForgetSelection();
                if (isRetry)
                    throw new OutputException($"behind {chip.Mux}, {error.Message}", error);
            }
        }
    }

    // The others go off first, or two chips of one address would be on the bus together.
    private Multiplexer? Connect(MuxChannel? segment)
    {
        Multiplexer? wanted = null;
        foreach (Multiplexer multiplexer in multiplexers)
        {
            if (multiplexer.Address == segment?.Address)
                wanted = multiplexer;
            else
                multiplexer.TurnOff();
        }
        wanted?.Select(segment!.Channel);
        return wanted;
    }
}
