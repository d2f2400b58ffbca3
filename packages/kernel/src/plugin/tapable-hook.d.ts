// tapable ships no types for its single modules. With a waterfall's `compile`, its base class is a waterfall hook.
declare module 'tapable/lib/Hook.js' {
  export { SyncWaterfallHook as default } from 'tapable';
}
