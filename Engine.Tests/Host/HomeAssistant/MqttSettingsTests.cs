using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.HomeAssistant;

namespace Cascade.Tests.Host.HomeAssistant;

public class MqttSettingsTests
{
    [Theory]
    [InlineData("host: hub.local", "hub.local", 1883)]
    [InlineData("host: hub.local, tls: on", "hub.local", 8883)]
    [InlineData("host: '[::1]:99'", "::1", 99)]
    public void The_port_follows_tls_unless_it_is_given(string keys, string host, int port)
    {
        using Show show = Yaml.Load(Yaml.Strip(1), $"mqtt: {{{keys}}}");
        MqttSettings settings = show.Extensions.Find<MqttSettings>()!;
        Assert.Equal((host, port), (settings.Broker.Host, settings.Broker.Port));
    }

    [Theory]
    [InlineData("host: 'mqtt://hub'", "is not a host")]
    [InlineData("host: hub, id: my hall", "only a to z")]
    [InlineData("host: hub, discovery-prefix: 'a/#'", "not a topic")]
    [InlineData("host: hub, password-file: secret.txt", "add 'username'")]
    [InlineData("host: hub, tls: off, ca-file: ca.pem", "only used with TLS")]
    [InlineData("host: hub, password: secret", "CASCADE_MQTT_PASSWORD")]
    public void A_mistake_says_what_to_write(string keys, string advice) =>
        Assert.Contains(advice, Yaml.Errors(Yaml.Strip(1), $"mqtt: {{{keys}}}"));

    [Fact]
    public void A_password_file_may_have_spaces_and_empty_lines_around_its_password()
    {
        using var folder = new Folder();
        using Show show = folder.Load(Yaml.Strip(1), "mqtt: {host: hub, username: me, password-file: secret.txt}");
        MqttSettings settings = show.Extensions.Find<MqttSettings>()!;
        folder.Write("secret.txt", "\uFEFFpass word \r\n  \r\n");
        Assert.Equal("pass word", settings.Password(_ => "unused"));
        folder.Write("secret.txt", "\n");
        Assert.Contains("is empty", Assert.Throws<BadInputException>(() => settings.Password(_ => "unused")).Message);
    }

    [Fact]
    public void A_certificate_is_read_as_pem_in_any_encoding_or_as_der()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using X509Certificate2 certificate = new CertificateRequest("CN=hub", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch.AddDays(1));
        string pem = $"subject=hub\n{certificate.ExportCertificatePem()}\n".ReplaceLineEndings("\r\n");
        using var folder = new Folder();
        using Show show = folder.Load(Yaml.Strip(1), "mqtt: {host: hub, ca-file: hub.crt}");
        MqttSettings settings = show.Extensions.Find<MqttSettings>()!;

        foreach (byte[] saved in (byte[][])[Encoding.UTF8.GetBytes(pem), Encoding.Unicode.GetBytes('\uFEFF' + pem), certificate.RawData])
        {
            folder.Write("hub.crt", saved);
            Assert.Equal(certificate.RawData, Assert.Single(settings.Authorities()!).RawData);
        }
        foreach (byte[] saved in (byte[][])[[], certificate.RawData[..100], Encoding.UTF8.GetBytes(key.ExportPkcs8PrivateKeyPem())])
        {
            folder.Write("hub.crt", saved);
            Assert.Contains("no readable certificate", Assert.Throws<BadInputException>(settings.Authorities).Message);
        }
    }
}
