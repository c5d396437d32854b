using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Hardware;

/// <summary>A show's pins on this computer, as its config.txt stands. Buses that are not enabled yet are planned on free pins.</summary>
internal sealed class ShowPinsOnBoard
{
    private readonly Board board;
    private readonly PinGroup[] enabled;
    private readonly PinPlan plan;

    public ShowPinsOnBoard(Board board, IReadOnlyList<PinClaim> claims)
    {
        this.board = board;
        BusNode[] nodes = [.. claims.OfType<BusClaim>().Select(claim => claim.Node).Distinct()];
        enabled = [.. EnabledPins.In(board.Config, Generation).Where(group => !nodes.Any(node => LacksChipSelect(group, node)))];
        plan = new(claims, PositionsOf, enabled);
        foreach (BusNode node in nodes.Where(node => !IsEnabled(node) && !board.HasDevice(node.Path)))
            plan.MoveToFreePins(node);
    }

    /// <summary>Empty on a computer that is no Pi.</summary>
    public IEnumerable<HeaderWire> Wires => IsPi ? plan.Wires : [];

    private bool IsPi => board.Generation != PiGeneration.Other;

    // A computer that does not say what it is gets the advice for the Pi with the most buses.
    private PiGeneration Generation => IsPi ? board.Generation : PiGeneration.Pi4;

    /// <summary>The advice for one missing device, where the rest of the show is not known.</summary>
    public static string HowToEnable(Board board, BusNode node) =>
        new ShowPinsOnBoard(board, [new BusClaim(PinOwner.Output(""), "", default, node)]).HowToEnable(node);

    /// <summary>Why a claim cannot have its pins, each reason with its remedy.</summary>
    public IEnumerable<string> ProblemsOf(PinClaim claim)
    {
        if (!IsPi)
            return [];
        if (claim is BusClaim { Node: SpiNode node } && plan.GroupOf(claim.User) is null)
            return [$"{node.Path} is on no pin of this Pi; {OtherSpiBuses}"];
        // A lane takes its pin whatever config.txt says, so it only harms a bus that is really there.
        return plan.ConflictsOf(plan.GroupOf(claim.User))
            .Where(conflict => claim is not GpioClaim { IsLane: true } || conflict.First.Node is not { } bus || board.HasDevice(bus.Path))
            .Select(Describe);
    }

    /// <summary>For a claimed node that does not exist.</summary>
    public string HowToEnable(BusNode node)
    {
        if (plan.GroupOf(node.BusName) is not { ConfigLine: { } line } group)
            return $"this computer has no such device on its header; {OtherSpiBuses}";
        if (plan.ConflictsOf(group).FirstOrDefault() is { } conflict)
            return Describe(conflict);

        string module = node is I2cNode ? "see that /etc/modules has the line 'i2c-dev'; " : "";
        if (IsEnabled(node))
        {
            return $"{module}{board.ConfigFile} already has '{line}', so reboot; if you have, "
                + "'dmesg | grep already.requested' names a pin that something else took first";
        }
        string reason = plan.ConflictsOf(PositionsOf(node)[0]).FirstOrDefault() is { } avoided ? $" (otherwise {avoided})" : "";
        return module + board.AddToConfig(line) + reason;
    }

    private static bool LacksChipSelect(PinGroup group, BusNode node) =>
        group.Node is SpiNode highest && node is SpiNode wanted && highest.Bus == wanted.Bus && highest.ChipSelect < wanted.ChipSelect;

    private string OtherSpiBuses =>
        $"use one of {string.Join(", ", BusPins.BusesOf(Generation).OfType<SpiNode>().Select(node => node.Path))}; {PinPlan.LanesAdvice}";

    private bool IsEnabled(BusNode node) => enabled.Any(group => group.User == node.BusName);

    private string Describe(PinConflict conflict) => $"{conflict}; {plan.RemedyFor(conflict, board.ConfigFile)}";

    // An I2C bus that exists without being the board's or in config.txt, such as a channel of the kernel's multiplexer, has no pins.
    private IReadOnlyList<PinGroup> PositionsOf(BusNode node) => BusPins.PositionsOf(node, Generation) switch
    {
        [] when node is I2cNode i2c && (IsEnabled(node) || !board.HasDevice(node.Path)) => BusPins.SoftwarePositionsOf(i2c),
        var positions => positions,
    };
}
