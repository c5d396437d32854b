using Cascade.Core.Reading;

namespace Cascade.Outputs.I2c.Buses;

/// <summary>One of the eight segments behind a TCA9548A.</summary>
internal sealed record MuxChannel(int Address, int Channel)
{
    public const int FirstAddress = 0x70, LastAddress = 0x77;

    private static readonly ValueParser<int> AddressParser = ScalarParsers.Word(
        new("integer") { Min = FirstAddress, Max = LastAddress, Words = ["0x70", "0x71", "0x72", "0x73", "0x74", "0x75", "0x76", "0x77"] },
        text => Quantities.Integer(text) is >= FirstAddress and <= LastAddress and var address
            ? (int)address
            : throw new BadInputException($"{Spelling.Quote(text)} is not the address of a TCA9548A; write 0x70 to 0x77, with the 0x"));

    public static ValueParser<MuxChannel> Parser { get; } = NestedParsers.Section(mux =>
    {
        int address = mux.Get("address", AddressParser, "0x70", "The multiplexer's address, which its pins A0 to A2 set.");
        var channel = mux.Required("channel", ScalarParsers.Integer(0, 7), "The channel that the chip is wired to, from 0 to 7.");
        return channel is not null && mux.IsValid ? new MuxChannel(address, channel.Value) : null;
    });

    public override string ToString() => $"channel {Channel} of the multiplexer at 0x{Address:x2}";
}

/// <summary>Where a chip is found on its bus. Without a multiplexer it is on the trunk.</summary>
internal sealed record I2cRoute(int Address, MuxChannel? Mux)
{
    /// <summary>A chip on the trunk hears all that is said to any segment.</summary>
    public bool ClashesWith(I2cRoute other) => Address == other.Address && (Mux is null || other.Mux is null || Mux == other.Mux);
}
