// It has a listener, so that oxlint must hand every file's tree over to JavaScript.
export default { meta: { name: "empty" }, rules: { nothing: { create: () => ({ Program: () => undefined }) } } };
