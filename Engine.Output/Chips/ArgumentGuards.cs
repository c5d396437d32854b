using System.Runtime.CompilerServices;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Outputs.Chips;

/// <summary>Checks what a program passes to the public types.</summary>
internal static class ArgumentGuards
{
    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string? name = null) where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(name, value, $"This is no {typeof(T).Name}.");

    public static ChannelOrder Order(string order, [CallerArgumentExpression(nameof(order))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(order, name);
        try
        {
            return ChannelOrder.Parse(order);
        }
        catch (BadInputException error)
        {
            throw new ArgumentException(error.Message, name);
        }
    }
}
