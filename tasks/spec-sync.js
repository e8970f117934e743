// Grunt loads tasks with require(), so this folder is CommonJS.
module.exports = (grunt) => {
  function task() {
    const done = this.async()
    import('../dist/bundle.js')
      .then(({ runGruntTask }) => runGruntTask(this.options()))
      .then(({ output, passed }) => {
        // grunt.log would take the underscores and stars in titles for markup.
        process.stdout.write(output)
        done(passed)
      }, done)
  }

  // The second name lets a Gruntfile written for featureful run as it is.
  for (const name of ['spec-sync', 'featureful']) {
    grunt.registerMultiTask(name, 'Checks that Gherkin features and their tests agree.', task)
  }
}
