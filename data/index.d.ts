/** The address of a file in the folder that holds the datasets' folders. */
export declare const datasetsUrl: string;
