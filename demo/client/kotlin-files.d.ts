declare module "*.kt" {
  const text: string
  export default text
}
