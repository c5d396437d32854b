using System.Numerics;
using Cascade.Core.Outputs;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Chains;

/// <summary>Cascaded single-wire chips, whichever part of the Pi feeds them.</summary>
internal abstract record ChainLink(SingleWireChip Chip, int Chips) : DeviceLink, IReplaceableLink
{
    /// <summary>A bit for each chip, from the first, that is dead in the simulator. Unlike a list, it compares by value.</summary>
    public BigInteger SimulatedDead { get; init; }

    /// <summary>Of all its chips, used or not.</summary>
    public int Channels => Chips * Chip.Channels;

    /// <summary>The channels on the longer of its lines: a backup line carries one chip's worth more.</summary>
    public int LongestLine => Channels + (HasBackupLine ? Chip.Channels : 0);

    public override TimeSpan RepeatAfter => Chip.RepeatAfter ?? base.RepeatAfter;

    public override bool RepeatsForDither => true;

    public override CurrentDraw Power => new(Chip.ChannelMilliamps / 255, Chips * Chip.IdleMilliamps);

    protected abstract bool HasBackupLine { get; }

    public virtual bool Adjusts(OutputLink before) =>
        before is ChainLink old && old.Chip.Name == Chip.Name && old.Chip.Channels == Chip.Channels;

    protected SimulatedChain NewModel()
    {
        var model = new SimulatedChain(Chip, Chips);
        for (BigInteger left = SimulatedDead; !left.IsZero; left &= left - 1)
            model.Kill((int)BigInteger.TrailingZeroCount(left));
        return model;
    }
}
