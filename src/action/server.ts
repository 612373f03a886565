// Which servers take artifacts. Asking one that does not would cost a warning, and on `act` a minute of retries.

/** The artifact client's own rule: to it, any other host is Enterprise Server. */
const GITHUB_HOST = /^github\.com$|\.ghe\.com$|\.localhost$/;

export const SHARDING_CURE =
  'To shard here, leave out plan, carry the output folders with steps of your own, and give merge the input shard-results. See "Other servers" in docs/5-running/shards.md';

/** Undefined if artifacts can be uploaded and downloaded here. */
export function whyNoArtifacts(): string | undefined {
  const { GITHUB_SERVER_URL, ACT, ACTIONS_RUNTIME_TOKEN, ACTIONS_RESULTS_URL } = process.env;
  const server = GITHUB_SERVER_URL || 'https://github.com';
  if (!URL.canParse(server) || !GITHUB_HOST.test(new URL(server).hostname))
    return 'this action cannot use the artifacts of Enterprise Server, Gitea or Forgejo';
  if (ACT === 'true') return 'this action cannot use the artifacts of act';
  return ACTIONS_RUNTIME_TOKEN && ACTIONS_RESULTS_URL ? undefined : 'this runner offers no artifact service';
}
