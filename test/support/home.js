/** Does some work on a machine that has this home folder, and no other settings than `env`. */
export async function atHome(home, work, env = {}) {
  const earlier = { ...process.env }
  const settings = { HOME: home, USERPROFILE: home, MAVEN_OPTS: '', GRADLE_USER_HOME: '', ...env }
  Object.assign(process.env, settings)
  try {
    return await work()
  } finally {
    for (const name of Object.keys(settings)) delete process.env[name]
    Object.assign(process.env, earlier)
  }
}
