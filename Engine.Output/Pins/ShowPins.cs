using Cascade.Core.Reading;

namespace Cascade.Outputs.Pins;

/// <summary>
/// Collects what a show needs of the header while it is read, and then checks that without knowing the board. What collides on every Pi
/// and cannot be moved is an error; what config.txt could still settle is a warning.
/// </summary>
internal sealed class ShowPins(LoadContext context) : IWholeShowCheck
{
    // RP1 has eight DMA channels. An SPI bus takes two, and the lanes one.
    private const int DmaChannels = 8;

    private readonly List<PinClaim> claims = [];

    /// <summary>Without those that were refused.</summary>
    public IReadOnlyList<PinClaim> Claims => claims;

    /// <summary>Every wire, with each bus in its default position.</summary>
    public IReadOnlyList<HeaderWire> Wires
    {
        get
        {
            var onBoards = Boards.ToDictionary(board => board, board => PlanFor(board).Wires.ToList());
            HashSet<HeaderWire> onAll = [.. onBoards.Values.Aggregate<IEnumerable<HeaderWire>>((common, wires) => common.Intersect(wires))];
            var named = from board in Boards
                        from wire in onBoards[board]
                        select onAll.Contains(wire) ? wire : wire with { Board = BusPins.NameOf(board) };
            return [.. named.Distinct()];
        }
    }

    /// <summary>
    /// Conflicts on only some of the boards that have the show's buses. They are no warning, since another board may play it.
    /// </summary>
    public IEnumerable<string> Notes => CollidesOnEveryBoard ? [] : Boards.SelectMany(ConflictsOn).Select(found => found.Message);

    /// <summary>The SPI buses for which even a Pi 5 has no DMA left.</summary>
    public IEnumerable<(BusClaim Bus, string Problem)> WithoutDma
    {
        get
        {
            int room = (DmaChannels - (HasLanes ? 1 : 0)) / 2;
            string limit = $"no Pi has DMA for more than {room} SPI buses{(HasLanes ? " beside lanes" : "")}";
            return Buses.Where(bus => bus.Node is SpiNode && IsOn(Boards[^1], bus)).Skip(room)
                .Select(bus => (bus, $"{limit}, so {bus.Node.Path} may garble pixels; {PinPlan.LanesAdvice}"));
        }
    }

    // The boards that have the most of what the show needs.
    private IReadOnlyList<PiGeneration> Boards => field ??= HasLanes
        ? [PiGeneration.Pi5]
        : [.. BusPins.Boards.GroupBy(board => Buses.Count(bus => IsOn(board, bus))).MaxBy(equal => equal.Key)!];

    private IEnumerable<BusClaim> Buses => claims.OfType<BusClaim>().DistinctBy(claim => claim.User);

    private bool HasLanes => claims.Any(claim => claim is GpioClaim { IsLane: true });

    private bool CollidesOnEveryBoard => Boards.All(board => ConflictsOn(board).Any());

    public static ShowPins Of(LoadContext context) => context.Shared(() => new ShowPins(context));

    public void Claim(GpioClaim claim, string remedy)
    {
        if (context.Claims.Claim($"GPIO {claim.Gpio}", claim.User, claim.Place, remedy))
            claims.Add(claim);
    }

    /// <summary>Any number of chips may claim an I2C bus, but only one chain an SPI bus.</summary>
    public void Claim(BusClaim claim)
    {
        if (claim.Node is SpiNode spi ? ClaimMosi(claim, spi) : ClaimI2cPins(claim))
            claims.Add(claim);
    }

    public void Check()
    {
        foreach (BusClaim bus in Buses.Where(bus => bus.Node is SpiNode && !IsOn(Boards[^1], bus)))
            context.Diagnostics.Warn(bus.Place, WhyAbsent(bus));

        foreach (var (bus, problem) in WithoutDma)
            context.Diagnostics.Warn(bus.Place, problem);

        foreach (var (place, message, isError) in CollidesOnEveryBoard ? Boards.SelectMany(ConflictsOn) : [])
        {
            if (isError)
                context.Diagnostics.Error(place, message);
            else
                context.Diagnostics.Warn(place, message);
        }
    }

    private static bool IsOn(PiGeneration board, BusClaim bus) => BusPins.PositionsOf(bus.Node, board).Count > 0;

    private PinPlan PlanFor(PiGeneration board) => new(claims, node => BusPins.PositionsOf(node, board));

    private bool ClaimMosi(BusClaim claim, SpiNode node)
    {
        string owner = Spelling.Quote(claim.Owner.Name), user = claim.Role == "data" ? owner : $"the {claim.Role} line of {owner}";
        string otherBus = new SpiNode(node.Bus == 0 ? 1 : 0, 0).Path;
        return context.Claims.Claim($"the MOSI pin of {node.BusName}", user, claim.Place,
                $"all devices of a bus share it, so use another bus, such as {otherBus}; {PinPlan.LanesAdvice}")
            && FixedSignalsOf(node with { ChipSelect = 0 }).All(mosi => context.Claims.Claim($"GPIO {mosi.Gpio}", user, claim.Place,
                $"it is the MOSI pin of {node.BusName}, so move the other use to a free pin"));
    }

    private bool ClaimI2cPins(BusClaim claim) => FixedSignalsOf(claim.Node).All(wire =>
        context.Claims.Claim($"GPIO {wire.Gpio}", $"the {wire.Name} wire of {claim.Node.Path}", claim.Place,
            $"{claim.Node.Path} needs it for {wire.Name}, so move that to a free pin"));

    // The wires that are on the same pins of every Pi, whatever config.txt says.
    private static IEnumerable<PinSignal> FixedSignalsOf(BusNode node) => node is SpiNode { Bus: 0 or 1 } or I2cNode { Bus: 1 }
        ? BusPins.PositionsOf(node, PiGeneration.Pi5)[0].Signals.Where(signal => signal.IsWired)
        : [];

    private string WhyAbsent(BusClaim bus)
    {
        string why = bus.Node.Bus == 10 ? "is inside a Pi 5, and on no pin of its header"
            : BusPins.Boards.Any(board => IsOn(board, bus)) ? $"is not on a {BusPins.NameOf(Boards[^1])}, which the rest of the show needs"
            : "is on the header of no Raspberry Pi";
        return $"{bus.Node.Path} {why}; use another bus; {PinPlan.LanesAdvice}";
    }

    // Each conflict once, at the later of its two claims.
    private IEnumerable<(FilePosition Place, string Message, bool IsError)> ConflictsOn(PiGeneration board)
    {
        PinPlan plan = PlanFor(board);
        Dictionary<string, PinClaim> earlier = [];
        foreach (PinClaim claim in claims.DistinctBy(claim => claim.User))
        {
            foreach (PinConflict conflict in plan.ConflictsOf(plan.GroupOf(claim.User)).Where(each => earlier.ContainsKey(each.First.User)))
            {
                PinClaim? lane = new[] { claim, earlier[conflict.First.User] }.FirstOrDefault(each => each is GpioClaim { IsLane: true });
                string where = BusPins.Boards.All(other => CollidesAlike(other, conflict)) ? "" : $"on a {BusPins.NameOf(board)}, ";
                yield return lane is null
                    ? (claim.Place, $"{where}{conflict}; {plan.RemedyFor(conflict, "config.txt")}{Caveat(plan, conflict)}", false)
                    : (lane.Place, $"{conflict}; {plan.HowToMove(plan.GroupOf(lane.User)!)}", true);
            }
            earlier[claim.User] = claim;
        }
    }

    private static string Caveat(PinPlan plan, PinConflict conflict) => plan.MovableIn(conflict) is null
        ? ""
        : ". 'check' does not read config.txt, so it says this after that change too; 'doctor' on the Pi does read it";

    private bool CollidesAlike(PiGeneration board, PinConflict conflict) =>
        PlanFor(board) is var plan && plan.GroupOf(conflict.First.User) is { } first && plan.GroupOf(conflict.Second.User) is { } second
        && first.SharedWith(second).SequenceEqual(conflict.Gpios);
}
