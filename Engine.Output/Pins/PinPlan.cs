namespace Cascade.Outputs.Pins;

/// <summary>Two users that need the same GPIOs. The one whose driver starts second gets no device.</summary>
internal sealed record PinConflict(PinGroup First, PinGroup Second)
{
    public int[] Gpios => First.SharedWith(Second);

    public override string ToString() =>
        $"{string.Join(" and ", Gpios.Select(GpioHeader.Describe))} {(Gpios.Length == 1 ? "is" : "are")} needed by both "
        + $"{Describe(First)} and {Describe(Second)}";

    private string Describe(PinGroup group) => group.ConfigLine is null
        ? group.User
        : $"{group.User} ({string.Join(", ", Gpios.Select(gpio => group.Signals.First(signal => signal.Gpio == gpio).Name))})";
}

/// <summary>Which GPIOs the claims of a show get on one board, where they collide, and what would part them.</summary>
internal sealed class PinPlan
{
    public const string LanesAdvice = "a Pi 5 drives up to 28 chains as lanes, each with 'pin' in place of 'device'";

    private readonly IReadOnlyList<PinClaim> claims;
    private readonly Func<BusNode, IReadOnlyList<PinGroup>> positionsOf;
    private readonly OrderedDictionary<string, PinGroup> groups = [];

    /// <summary>
    /// Buses take their default positions, unless they are among the groups that config.txt has <paramref name="enabled"/>.
    /// </summary>
    public PinPlan(IReadOnlyList<PinClaim> claims, Func<BusNode, IReadOnlyList<PinGroup>> positionsOf, params IEnumerable<PinGroup> enabled)
    {
        this.claims = claims;
        this.positionsOf = positionsOf;
        foreach (PinGroup group in enabled)
            groups[group.User] = group;
        foreach (PinClaim claim in claims)
        {
            if (claim is GpioClaim single)
                groups.TryAdd(claim.User, new(claim.User, [new(single.Gpio, claim.Role, IsWired: true)]));
            else if (claim is BusClaim bus && positionsOf(bus.Node) is [var usual, ..])
                groups.TryAdd(claim.User, usual);
        }
    }

    public IEnumerable<HeaderWire> Wires =>
        from claim in claims
        from signal in GroupOf(claim.User)?.Signals ?? []
        where signal.IsWired
        select new HeaderWire(claim.Owner, claim is BusClaim { Node: I2cNode } ? signal.Name : claim.Role, signal.Gpio);

    /// <summary>Null for a bus whose pins are not known.</summary>
    public PinGroup? GroupOf(string user) => groups.GetValueOrDefault(user);

    public bool IsClaimed(PinGroup group) => claims.Any(claim => claim.User == group.User);

    /// <summary>In each conflict, <paramref name="group"/> is the second.</summary>
    public IEnumerable<PinConflict> ConflictsOf(PinGroup? group) =>
        group is null ? [] : groups.Values.Select(other => new PinConflict(other, group)).Where(conflict => conflict.Gpios.Length > 0);

    /// <summary>Moves a bus that collides to a position where it does not, if it has one.</summary>
    public void MoveToFreePins(BusNode node)
    {
        if (GroupOf(node.BusName) is { } group && ConflictsOf(group).Any() && FreePositionOf(group) is { } free)
            groups[node.BusName] = free;
    }

    /// <summary>What to change. <paramref name="configFile"/> is the name of config.txt in the advice.</summary>
    public string RemedyFor(PinConflict conflict, string configFile)
    {
        PinGroup[] both = [conflict.Second, conflict.First];
        if (both.FirstOrDefault(group => !IsClaimed(group)) is { } unused)
            return $"the show does not use {unused.User}, so take '{unused.ConfigLine}' out of {configFile} and reboot";

        List<string> remedies = [];
        if (both.FirstOrDefault(group => group.ConfigLine is null) is { } single)
            remedies.Add(HowToMove(single));
        if (MovableIn(conflict) is { } movable)
            remedies.Add($"write '{FreePositionOf(movable)!.ConfigLine}' in place of '{movable.ConfigLine}' in {configFile} and reboot");
        return remedies.Count > 0 ? string.Join(", or ", remedies)
            : both.Any(group => group.Node is SpiNode) ? $"use another bus; {LanesAdvice}"
            : "use another bus, or put the chips of both behind a multiplexer";
    }

    /// <summary>The one of the two that a line in config.txt can move to free pins; null if neither.</summary>
    public PinGroup? MovableIn(PinConflict conflict) =>
        new[] { conflict.Second, conflict.First }.FirstOrDefault(group => FreePositionOf(group) is not null);

    /// <summary>For the user of a single GPIO.</summary>
    public string HowToMove(PinGroup single)
    {
        var taken = groups.Values.SelectMany(group => group.Gpios);
        int[] free = [.. Enumerable.Range(GpioHeader.FirstFreeGpio, GpioHeader.Gpios - GpioHeader.FirstFreeGpio).Except(taken)];
        return $"move {single.User} to a free pin{(free is [.., var last] ? $", such as {GpioHeader.Describe(last)}" : "")}";
    }

    private PinGroup? FreePositionOf(PinGroup group)
    {
        BusNode? claimed = claims.OfType<BusClaim>().FirstOrDefault(claim => claim.User == group.User)?.Node;
        return claimed is null ? null : positionsOf(claimed).FirstOrDefault(position => !ConflictsOf(position).Any());
    }
}
