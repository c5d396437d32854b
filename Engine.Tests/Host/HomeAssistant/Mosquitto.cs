using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Cascade.Tests.Host.HomeAssistant;

/// <summary>
/// A real broker on loopback, with a plain and a TLS port and one user. Mosquitto's own clients stand in for Home Assistant.
/// </summary>
internal sealed class Mosquitto : IDisposable
{
    public const string User = "lights", Password = "pass word";

    private readonly Folder folder = new();
    private readonly string program = Tools.Find("mosquitto");
    private readonly List<Process> processes = [];

    public Mosquitto(string certifiedAs = "127.0.0.1")
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=broker", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        if (IPAddress.TryParse(certifiedAs, out IPAddress? address))
            names.AddIpAddress(address);
        else
            names.AddDnsName(certifiedAs);
        request.CertificateExtensions.Add(names.Build());
        using X509Certificate2 certificate = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        Certificate = folder.Write("broker.crt", certificate.ExportCertificatePem());
        Tools.Run("mosquitto_passwd", "-c", "-b", folder["users"], User, Password);
        folder.Write("mosquitto.conf", $"""
            user {Environment.UserName}
            password_file {folder["users"]}
            listener {TlsPort} 127.0.0.1
            certfile {Certificate}
            keyfile {folder.Write("broker.key", key.ExportPkcs8PrivateKeyPem())}
            listener {Port} 127.0.0.1

            """);
        Start();
    }

    public int Port { get; } = Ports.Free();

    public int TlsPort { get; } = Ports.Free();

    public string Certificate { get; }

    /// <summary>The last message on each topic since the broker started.</summary>
    public ConcurrentDictionary<string, string> Heard { get; } = [];

    private string[] Login => ["-h", "127.0.0.1", "-p", $"{Port}", "-u", User, "-P", Password];

    public void Start()
    {
        Heard.Clear();
        Launch(program, ["-c", folder["mosquitto.conf"]], _ => { });
        Eventually.True(() => Tools.Run("mosquitto_pub", [.. Login, "-t", "ready", "-m", "yes", "-r"]).Status == 0);
        Launch(Tools.Find("mosquitto_sub"), [.. Login, "-t", "#", "-v"], line => Heard[line.Split(' ')[0]] = line.Split(' ', 2)[^1]);
        Eventually.True(() => Heard.ContainsKey("ready"));
    }

    public void Publish(string topic, string payload, params string[] flags) =>
        Assert.Equal(0, Tools.Run("mosquitto_pub", [.. Login, "-q", "1", "-t", topic, "-m", payload, .. flags]).Status);

    public string Retained(string topic) => Tools.Run("mosquitto_sub", [.. Login, "-t", topic, "-C", "1", "-W", "60"]).Out;

    public void Hears(string topic, string part) =>
        Eventually.True(() => Heard.GetValueOrDefault(topic)?.Contains(part) == true, $"{topic} has {part}");

    public void Stop()
    {
        foreach (Process process in processes)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }
        processes.Clear();
    }

    public void Dispose()
    {
        Stop();
        folder.Dispose();
    }

    private void Launch(string path, string[] arguments, Action<string> heard)
    {
        var start = new ProcessStartInfo(path, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        Process process = Process.Start(start)!;
        processes.Add(process);
        process.OutputDataReceived += (_, line) => heard(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }
}
