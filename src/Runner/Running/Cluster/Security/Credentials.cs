using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Running;

/// <summary>
/// A cluster's certificates for mutual TLS: an authority, and the one certificate it ever signs, which every member
/// holds.
/// </summary>
internal sealed class Credentials(X509Certificate2 authority, X509Certificate2 own)
{
    /// <summary>Members are known by their authority and not by their address, so one name serves them all.</summary>
    public const string HostName = "moeakit";

    private const string AuthorityFile = "authority.pem";
    private const string MemberFile = "member.pfx";

    public X509Certificate2 Own => own;

    /// <summary>The authority's key is not kept, so it can sign nothing else.</summary>
    public static void Create(string folder, TimeSpan life)
    {
        string authorityPath = Path.Combine(folder, AuthorityFile);
        string memberPath = Path.Combine(folder, MemberFile);
        if (File.Exists(folder) || File.Exists(authorityPath) || File.Exists(memberPath))
            throw new Place(folder).Error("it is a file, or already holds certificates. Name a new folder.");
        // They must be valid already on a machine whose clock is behind.
        DateTimeOffset from = DateTimeOffset.UtcNow.AddYears(-1);
        DateTimeOffset to = DateTimeOffset.UtcNow + life;

        using ECDsa authorityKey = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using ECDsa memberKey = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest(
            $"CN=MoeaKit cluster {Guid.NewGuid():N}",
            authorityKey,
            HashAlgorithmName.SHA256
        );
        request.CertificateExtensions.Add(
            new X509BasicConstraintsExtension(
                certificateAuthority: true,
                hasPathLengthConstraint: true,
                0,
                critical: true
            )
        );
        request.CertificateExtensions.Add(new X509KeyUsageExtension(X509KeyUsageFlags.KeyCertSign, critical: true));
        using X509Certificate2 signer = request.CreateSelfSigned(from, to);

        request = new CertificateRequest($"CN={HostName}", memberKey, HashAlgorithmName.SHA256);
        const string ServerAuthentication = "1.3.6.1.5.5.7.3.1";
        const string ClientAuthentication = "1.3.6.1.5.5.7.3.2";
        request.CertificateExtensions.Add(
            new X509EnhancedKeyUsageExtension(
                [new Oid(ServerAuthentication), new Oid(ClientAuthentication)],
                critical: false
            )
        );
        using X509Certificate2 signed = request.Create(signer, from, to, RandomNumberGenerator.GetBytes(16));
        using X509Certificate2 member = signed.CopyWithPrivateKey(memberKey);

        Directory.CreateDirectory(folder);
        // Git is told of the key alone, since the folder may hold other files and have rules of its own.
        File.AppendAllText(Path.Combine(folder, ".gitignore"), $"\n/{MemberFile}\n");
        var secret = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
            secret.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        using (var file = new FileStream(memberPath, secret))
            file.Write(member.Export(X509ContentType.Pkcs12));
        File.WriteAllText(authorityPath, signer.ExportCertificatePem() + "\n");
    }

    public static Credentials Read(string folder)
    {
        const string Cure = "'moeakit certificates DIR' makes new ones.";
        try
        {
            var credentials = new Credentials(
                X509CertificateLoader.LoadCertificate(File.ReadAllBytes(Path.Combine(folder, AuthorityFile))),
                X509CertificateLoader.LoadPkcs12(File.ReadAllBytes(Path.Combine(folder, MemberFile)), password: null)
            );
            return credentials.Trusts(credentials.Own)
                ? credentials
                : throw new Place(folder).Error($"its certificates have expired, or do not belong together. {Cure}");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or CryptographicException)
        {
            throw new Place(folder).Error($"{AuthorityFile} and {MemberFile} cannot be read from it. {Cure}");
        }
    }

    /// <summary>Whether this cluster's authority, and no other, signed a certificate that is valid now.</summary>
    public bool Trusts(X509Certificate2? certificate)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.Add(authority);
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        return certificate is not null && chain.Build(certificate);
    }
}
