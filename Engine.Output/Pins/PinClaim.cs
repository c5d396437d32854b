using Cascade.Core.Reading;

namespace Cascade.Outputs.Pins;

/// <summary>An <c>output</c>, a <c>trigger</c> or a <c>sensor</c>, by its name in the show.</summary>
internal sealed record PinOwner(string Kind, string Name)
{
    public static PinOwner Output(string name) => new("output", name);

    public static PinOwner Trigger(string name) => new("trigger", name);

    public static PinOwner Sensor(string name) => new("sensor", name);
}

/// <summary>What something in a show needs of the header. <c>Role</c> is what the wire is for, such as <c>data</c>.</summary>
internal abstract record PinClaim(PinOwner Owner, string Role, FilePosition Place)
{
    /// <summary>The <see cref="PinGroup.User"/> of its pins.</summary>
    public abstract string User { get; }
}

/// <summary>A bus, whose pins depend on the board and on config.txt.</summary>
internal sealed record BusClaim(PinOwner Owner, string Role, FilePosition Place, BusNode Node) : PinClaim(Owner, Role, Place)
{
    public override string User => Node.BusName;
}

/// <summary>One GPIO. <c>Description</c> names it in messages, as in <c>the trigger 'door'</c>.</summary>
internal sealed record GpioClaim(PinOwner Owner, string Role, FilePosition Place, int Gpio, string Description)
    : PinClaim(Owner, Role, Place)
{
    /// <summary>A lane takes its pin past Linux, so nothing but Cascade can refuse it one that is in use.</summary>
    public bool IsLane { get; init; }

    public override string User => Description;
}

/// <summary>A wire to connect. <c>Board</c> is set, as in <c>Pi 4</c>, only where the boards differ.</summary>
internal sealed record HeaderWire(PinOwner Owner, string Role, int Gpio, string? Board = null)
{
    public int HeaderPin => GpioHeader.PinOf(Gpio);

    public override string ToString() => $"{Role} on {GpioHeader.Describe(Gpio)}{(Board is null ? "" : $" of a {Board}")}";
}
