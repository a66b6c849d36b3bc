const TEMPLATE = /(?:^|[._-])(?:example|sample|template|tmpl|tpl|dist)(?:\.|$)/;
const SOURCE_OR_DOC = /\.(?:[cm]?[jt]sx?|py|rb|go|rs|java|kt|cs|php|md|mdx|rst)$/;

/** Here a file named `credentials` is the script or the tasks that handle them. */
const HANDLES_CREDENTIALS = /(?:^|\/)(?:s?bin|scripts|tasks|workflows)\/credentials(?:\.ya?ml)?$/;

const NAMES: readonly RegExp[] = [
  /^\.env(?:[._-]|$)|\.env$|^\.(?:envrc|flaskenv|dev\.vars|secrets)$/,
  /\.(?:pem|key|p8|p12|pfx|pkcs8|pkcs12|ppk|jks|jceks|bks|keystore|keytab|kdbx?|ovpn)$/,
  /^(?:id_(?:rsa|dsa|ecdsa|ed25519)(?:[_-][\w-]+)?|ssh_host_\w+_key|secring\.gpg)$/,
  /^\.(?:npmrc|pypirc|git-credentials|pgpass|my\.cnf|htpasswd|dockercfg|s3cfg|boto|vault-token|terraformrc)$/,
  /^[._]netrc$/,
  /\.tfstate(?:\.\d+)?(?:\.backup)?$|^secrets?(?:\.auto)?\.tfvars$/,
  /^\.?credentials(?:\.(?:json|csv|toml|ini|ya?ml|tfrc\.json))?$|^application_default_credentials\.json$/,
  /^(?:client_secrets?|service[_-]?account[_-]?key)(?:[_-].*)?\.json$|^service[_-]account\.json$/,
  /-firebase-adminsdk-.*\.json$|accesskeys\.csv$/,
  /(?:^|\.)kubeconfig$|\.publishsettings$/,
];

const PATHS = /(?:^|\/)(?:\.kube\/config|\.docker\/config\.json|\.config\/gh\/hosts\.yml|\.streamlit\/secrets\.toml)$/;

/** Whether a file exists to hold credentials. Such a file is never shown to the model. */
export function holdsSecrets(path: string): boolean {
  const normal = path.toLowerCase().replaceAll("\\", "/");
  const name = normal.slice(normal.lastIndexOf("/") + 1);
  if (SOURCE_OR_DOC.test(name) || (name.includes("env") && TEMPLATE.test(name))) return false;
  if (HANDLES_CREDENTIALS.test(normal)) return false;
  return PATHS.test(normal) || NAMES.some((pattern) => pattern.test(name));
}
