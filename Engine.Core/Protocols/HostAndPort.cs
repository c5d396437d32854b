using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using Cascade.Core.Reading;

namespace Cascade.Core.Protocols;

/// <summary><c>HOST[:PORT]</c>, with an IPv6 address in brackets. Two spellings of one host compare equal.</summary>
internal sealed partial record HostAndPort(string Host, int Port)
{
    /// <summary>Null for a name that has to be looked up.</summary>
    public IPAddress? Address => AddressIn(Host);

    private (string, int) Identity => (Address?.ToString() ?? Host, Port);

    public static ValueParser<HostAndPort> Parser(int usualPort) => ScalarParsers.Word(new("text"), text => Parse(text, usualPort));

    /// <summary>Unlike <see cref="IPAddress.Parse(string)"/>, it does not take 10.1 for 10.0.0.1, nor 010 for 8.</summary>
    public static IPAddress? AddressIn(string text)
    {
        if (text.Equals("localhost", StringComparison.OrdinalIgnoreCase))
            return IPAddress.Loopback;
        if (text.Contains(':'))
            return IPAddress.TryParse(text, out IPAddress? address) ? address : null;
        return FourNumbers().IsMatch(text) && IPAddress.TryParse(LeadingZeros().Replace(text, ""), out IPAddress? four) ? four : null;
    }

    public bool Equals(HostAndPort? other) => Identity == other?.Identity;

    public override int GetHashCode() => Identity.GetHashCode();

    public override string ToString() => Address?.AddressFamily == AddressFamily.InterNetworkV6 ? $"[{Host}]:{Port}" : $"{Host}:{Port}";

    public static HostAndPort Parse(string text, int usualPort)
    {
        Match parts = Parts().Match(text);
        string host = parts.Groups["host"].Value;
        IPAddress? address = AddressIn(host);
        if (address is null && !Name().IsMatch(host))
        {
            throw new BadInputException(
                $"{Spelling.Quote(text)} is not a host; "
                + $"write an address or a name, as in 192.168.1.20, porch.local or 127.0.0.1:{usualPort}");
        }
        long port = parts.Groups["port"] is { Success: true } written ? Quantities.Integer(written.Value) : usualPort;
        // localhost keeps its name, which is what a certificate is made out to.
        return port is >= 1 and <= IPEndPoint.MaxPort
            ? new(Name().IsMatch(host) ? host.ToLowerInvariant() : $"{address}", (int)port)
            : throw new BadInputException($"{port} is not a port; write one from 1 to {IPEndPoint.MaxPort}");
    }

    [GeneratedRegex(@"^(?:(?:\[(?<host>[^\]]+)\]|(?<host>[^:\s]+))(?:\s*:\s*(?<port>[0-9]{1,9}))?|(?<host>[^\[\]]+))$")]
    private static partial Regex Parts();

    [GeneratedRegex(@"^(?![0-9.]+$)(?=.{1,253}$)[\w-]{1,63}(?:\.[\w-]{1,63})*\.?$")]
    private static partial Regex Name();

    [GeneratedRegex(@"^[0-9]{1,3}(?:\.[0-9]{1,3}){3}$")]
    private static partial Regex FourNumbers();

    [GeneratedRegex(@"\b0+(?=[0-9])")]
    private static partial Regex LeadingZeros();
}
